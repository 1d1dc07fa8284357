package org.tactusrti.devs.partition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactusrti.devs.Atomic;

/** The partition of each atomic model. Partitions are numbered from 0, as in {@link #paths}. */
public final class ModelCut {

  private final ModelTree tree;
  private final Partitioning partitioning;

  ModelCut(ModelTree tree, Partitioning partitioning) {
    this.tree = tree;
    this.partitioning = partitioning;
  }

  /**
   * The cut of the task tree.
   *
   * @hidden
   */
  public Partitioning partitioning() {
    return partitioning;
  }

  public int partitionOf(Atomic model) {
    return partitioning.partitionOf(tree.nodes[tree.hierarchy.numberOf(model)]);
  }

  /** The most computation in a partition, over an equal share among as many as were asked for. */
  public double maxLoadOverMean() {
    return partitioning.maxLoadOverMean();
  }

  /** The share of the messages between atomic models that cross partitions. */
  public double cutShare() {
    return tree.messages == 0 ? 0 : partitioning.cut() / tree.messages;
  }

  /**
   * For each partition, the paths that place its models, where the most specific path wins. A
   * coupled model goes where most of its components are, and only the others are named.
   */
  public List<List<String>> paths() {
    NumberedHierarchy hierarchy = tree.hierarchy;
    List<Set<Integer>> best = bestPartitions(hierarchy);
    int[] labels = new int[hierarchy.size()];
    List<List<String>> paths = new ArrayList<>();
    partitioning.loads().forEach(load -> paths.add(new ArrayList<>()));
    // A coupled root is never named, since one of its components may have the same name.
    for (int number = labels.length == 1 ? 0 : 1; number < labels.length; number++) {
      int parent = hierarchy.shape.parent(number);
      if (parent > 0 && (best.get(number).isEmpty() || best.get(number).contains(labels[parent]))) {
        labels[number] = labels[parent];
      } else if (!best.get(number).isEmpty()) {
        labels[number] = Collections.min(best.get(number));
        paths.get(labels[number]).add(hierarchy.models.get(number).path());
      }
    }
    return paths;
  }

  /**
   * For each model, where it may go so that the fewest inside need naming: Hartigan's parsimony.
   */
  private List<Set<Integer>> bestPartitions(NumberedHierarchy hierarchy) {
    List<Set<Integer>> best = new ArrayList<>(Collections.nCopies(hierarchy.size(), Set.of()));
    for (int number = best.size() - 1; number >= 0; number--) {
      Map<Integer, Integer> votes = new HashMap<>();
      if (hierarchy.models.get(number) instanceof Atomic atomic) {
        votes.put(partitionOf(atomic), 1);
      }
      for (int component : hierarchy.shape.children(number)) {
        best.get(component).forEach(partition -> votes.merge(partition, 1, Integer::sum));
      }
      int most = votes.values().stream().max(Integer::compare).orElse(0);
      votes.values().removeIf(count -> count < most);
      best.set(number, Set.copyOf(votes.keySet()));
    }
    return best;
  }

  /**
   * The hierarchy as lines of text, opened as far as it is split, with the partitions' names.
   *
   * @hidden
   */
  public List<String> picture(List<String> names) {
    return new TreePicture(tree, this, names).lines();
  }
}

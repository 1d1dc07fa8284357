package org.tactusrti.devs.partition;

import java.util.Optional;
import java.util.function.Predicate;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Output;

/**
 * The task tree of a model. Each atomic model is a task, and each coupled one only groups them.
 * Models that must stay together make one task, under the lowest coupled model that holds them all.
 */
public final class ModelTree {
  final NumberedHierarchy hierarchy;

  /** By the hierarchy's numbers: an atomic model's cost, and each model's node. */
  final double[] computation;

  final int[] nodes;

  /** The cost of all messages, with those inside a task. */
  final double messages;

  private final InseparableGroups inseparable;
  private final TaskTree tasks;

  /** For a model all of whose ports may cross partitions. */
  public ModelTree(Costs costs) {
    this(costs, port -> true);
  }

  /**
   * Keeps together all that is under a SELECT, and the ends of each output that cannot cross.
   *
   * @throws ModelException if a model has no cost
   */
  public ModelTree(Costs costs, Predicate<Output<?>> canCross) {
    hierarchy = new NumberedHierarchy(costs.network().root());
    inseparable = new InseparableGroups(hierarchy, costs, canCross);
    computation = new double[hierarchy.size()];
    costs.computation().forEach((atomic, cost) -> computation[hierarchy.numberOf(atomic)] = cost);
    nodes = new int[hierarchy.size()];
    TaskTree.Builder tree = addNodes();
    costs
        .communication()
        .forEach(
            (pair, cost) -> {
              int one = nodes[hierarchy.numberOf(pair.one())];
              int other = nodes[hierarchy.numberOf(pair.other())];
              if (one != other) {
                tree.link(one, other, cost);
              }
            });
    tasks = tree.build();
    messages = costs.communication().values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private TaskTree.Builder addNodes() {
    double[] groupCosts = new double[nodes.length];
    int[] lastMembers = new int[nodes.length];
    for (int number = 0; number < nodes.length; number++) {
      groupCosts[inseparable.leaderOf(number)] += computation[number];
      lastMembers[inseparable.leaderOf(number)] = number;
    }
    TaskTree.Builder tree = TaskTree.root(groupCosts[0]);
    for (int number = 1; number < nodes.length; number++) {
      int leader = inseparable.leaderOf(number);
      if (leader == number) {
        int parent =
            hierarchy.shape.commonAncestor(hierarchy.shape.parent(number), lastMembers[number]);
        nodes[number] = tree.add(nodes[parent], groupCosts[number]);
      } else {
        nodes[number] = nodes[leader];
      }
    }
    return tree;
  }

  /**
   * Why some models must stay together, if any must.
   *
   * @hidden
   */
  public Optional<String> whyInseparable() {
    return inseparable.why();
  }

  /**
   * Cuts the model into at most so many partitions.
   *
   * @throws ModelException if it does not have that many parts
   */
  public ModelCut cut(Partitioner partitioner, int most) {
    int parts = tasks.tasks().length;
    if (most > parts) {
      throw new ModelException(hierarchy.models.get(0), tooFew(parts, most));
    }
    return new ModelCut(this, partitioner.cut(tasks, most));
  }

  private String tooFew(int parts, int most) {
    if (parts == 0) {
      return "it has no atomic model, so there is nothing to place";
    }
    long atomics = hierarchy.models.stream().filter(Atomic.class::isInstance).count();
    return "%s federates are too many for its %s%s; ask for at most %s"
        .formatted(
            most,
            atomics == 1 ? "one atomic model" : atomics + " atomic models",
            whyInseparable().map(why -> ", of which some must stay together: " + why).orElse(""),
            parts);
  }
}

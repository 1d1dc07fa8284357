package org.tactusrti.devs.partition;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The partition of each node of a task tree, and what that costs. Immutable.
 *
 * @hidden
 */
public final class Partitioning {

  /**
   * What one partition has to do.
   *
   * @param communication the cost of its links to other partitions
   */
  public record Load(double computation, double communication) {
    public double total() {
      return computation + communication;
    }
  }

  private final TaskTree tree;
  private final int asked;
  private final int[] partitions;
  private final List<Load> loads;

  /** Renumbers the partitions in the order of their first tasks. Each label must have a task. */
  Partitioning(TaskTree tree, int asked, int[] labels) {
    this.tree = tree;
    this.asked = asked;
    int[] numbers = new int[asked];
    Arrays.fill(numbers, -1);
    int count = 0;
    for (int task : tree.tasks()) {
      if (numbers[labels[task]] < 0) {
        numbers[labels[task]] = count++;
      }
    }
    partitions = Arrays.stream(labels).map(label -> numbers[label]).toArray();
    double[] computation = new double[count];
    double[] communication = new double[count];
    for (int node = 0; node < tree.size(); node++) {
      computation[partitions[node]] += tree.computation(node);
    }
    for (TaskTree.Link link : tree.links()) {
      if (partitions[link.one()] != partitions[link.other()]) {
        communication[partitions[link.one()]] += link.cost();
        communication[partitions[link.other()]] += link.cost();
      }
    }
    loads =
        IntStream.range(0, count)
            .mapToObj(i -> new Load(computation[i], communication[i]))
            .toList();
  }

  /** Deals out the tasks in preorder. Nodes that only group others go with the first. */
  static Partitioning dealt(TaskTree tree, int most, IntUnaryOperator partitionOfTurn) {
    tree.requireRoomFor(most);
    int[] tasks = tree.tasks();
    int[] labels = new int[tree.size()];
    Arrays.fill(labels, partitionOfTurn.applyAsInt(0));
    for (int turn = 1; turn < tasks.length; turn++) {
      labels[tasks[turn]] = partitionOfTurn.applyAsInt(turn);
    }
    return new Partitioning(tree, most, labels);
  }

  /** From 0, in the order of {@link #loads}. */
  public int partitionOf(int node) {
    return partitions[node];
  }

  /** One for each partition that was made, which may be fewer than were asked for. */
  public List<Load> loads() {
    return loads;
  }

  /** The largest load with its communication, which a partitioner tries to make least. */
  public double objective() {
    return loads.stream().mapToDouble(Load::total).max().orElseThrow();
  }

  /** The most computation in a partition, over an equal share among as many as were asked for. */
  public double maxLoadOverMean() {
    double largest = loads.stream().mapToDouble(Load::computation).max().orElseThrow();
    return largest / tree.computation() * asked;
  }

  /** The cost of the links between partitions. */
  public double cut() {
    return loads.stream().mapToDouble(Load::communication).sum() / 2;
  }

  /** The share of all communication that is between partitions; 0 if there is none. */
  public double cutShare() {
    return tree.links().isEmpty() ? 0 : cut() / tree.communication();
  }
}

package org.tactusrti.devs.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tree whose nodes have computation costs, and links between nodes that have communication costs.
 * A link costs both its ends if they are in different partitions, and otherwise nothing. The edge
 * above a node costs as much as all the links that leave its subtree.
 *
 * <p>Nodes are numbered as they were added, from the {@link #ROOT}. Immutable.
 *
 * @hidden
 */
public final class TaskTree {
  public static final int ROOT = 0;

  /** The communication between two nodes, in both directions. */
  public record Link(int one, int other, double cost) {
    int opposite(int node) {
      return node == one ? other : one;
    }
  }

  final Preorder shape;
  private final double[] computation;
  private final List<Link> links;

  private TaskTree(Builder builder) {
    shape = new Preorder(builder.parents.stream().mapToInt(Integer::intValue).toArray());
    computation = builder.computation.stream().mapToDouble(Double::doubleValue).toArray();
    links = List.copyOf(builder.links);
    if (!Double.isFinite(computation() + 2 * communication())) {
      throw new IllegalArgumentException("the costs are too large to add up; use a larger unit");
    }
  }

  /** Starts a tree with its root's computation cost, as for {@link Builder#add(int, double)}. */
  public static Builder root(double computation) {
    return new Builder(computation);
  }

  public int size() {
    return computation.length;
  }

  public double computation(int node) {
    return computation[node];
  }

  /** Of all nodes. */
  public double computation() {
    return Arrays.stream(computation).sum();
  }

  /** Of all links. */
  public double communication() {
    return links.stream().mapToDouble(Link::cost).sum();
  }

  public List<Link> links() {
    return links;
  }

  boolean isTask(int node) {
    return computation[node] > 0;
  }

  /** The nodes that compute, in preorder. */
  int[] tasks() {
    return IntStream.range(0, size()).map(shape::nodeAt).filter(this::isTask).toArray();
  }

  void requireRoomFor(int partitions) {
    int tasks = tasks().length;
    if (partitions < 1 || partitions > tasks) {
      throw new IllegalArgumentException(
          "cannot make %s partitions of %s tasks; ask for 1 to %2$s".formatted(partitions, tasks));
    }
  }

  /** Grows a tree. A faulty node or cost is an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final List<Integer> parents = new ArrayList<>();
    private final List<Double> computation = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private Builder(double rootComputation) {
      append(-1, rootComputation);
    }

    /** Adds a node and returns its number. One of cost zero is no task: it only groups others. */
    public int add(int parent, double cost) {
      return append(known(parent), cost);
    }

    /** Adds a node that is linked to its parent. */
    public int add(int parent, double cost, double edgeCost) {
      int node = add(parent, cost);
      link(parent, node, edgeCost);
      return node;
    }

    public void link(int one, int other, double cost) {
      if (!(cost > 0 && cost < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "the link between nodes %s and %s costs %s; that must be finite and above zero"
                .formatted(one, other, cost));
      } else if (known(one) == known(other)) {
        throw new IllegalArgumentException("node " + one + " cannot be linked to itself");
      }
      links.add(new Link(one, other, cost));
    }

    private int append(int parent, double cost) {
      if (!(cost >= 0 && cost < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "node %s costs %s; that must be finite, and zero or more"
                .formatted(parents.size(), cost));
      }
      parents.add(parent);
      computation.add(cost);
      return parents.size() - 1;
    }

    private int known(int node) {
      if (node < 0 || node >= parents.size()) {
        throw new IllegalArgumentException("there is no node " + node + "; add it first");
      }
      return node;
    }

    public TaskTree build() {
      return new TaskTree(this);
    }
  }
}

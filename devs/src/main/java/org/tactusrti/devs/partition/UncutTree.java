package org.tactusrti.devs.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/**
 * What is left of a task tree as partitions are cut from it. A link into a partition that has been
 * made counts as load on the end that is left.
 */
final class UncutTree {
  private static final int LEFT = -1;

  final Preorder shape;
  private final TaskTree tree;
  private final List<List<TaskTree.Link>> links = new ArrayList<>();
  private final double[] ownLoads;
  private final SubtreeSums loads;
  private final SubtreeSums edges;
  private final SubtreeSums tasks;
  private final int[] partitions;
  private int made;

  UncutTree(TaskTree tree) {
    this.tree = tree;
    shape = tree.shape;
    ownLoads = new double[tree.size()];
    loads = new SubtreeSums(tree);
    edges = new SubtreeSums(tree);
    tasks = new SubtreeSums(tree);
    partitions = new int[tree.size()];
    Arrays.fill(partitions, LEFT);
    for (int node = 0; node < tree.size(); node++) {
      links.add(new ArrayList<>(2));
      charge(node, tree.computation(node));
      tasks.add(node, tree.isTask(node) ? 1 : 0);
    }
    for (TaskTree.Link link : tree.links()) {
      links.get(link.one()).add(link);
      links.get(link.other()).add(link);
      addToEdges(link, link.cost());
    }
  }

  private void charge(int node, double cost) {
    ownLoads[node] += cost;
    loads.add(node, cost);
  }

  /**
   * The three amounts cancel in the sum of every subtree, except those that hold just one end of
   * the link.
   */
  private void addToEdges(TaskTree.Link link, double cost) {
    edges.add(link.one(), cost);
    edges.add(link.other(), cost);
    edges.add(shape.commonAncestor(link.one(), link.other()), -2 * cost);
  }

  double load(int subtree) {
    return loads.under(subtree);
  }

  /** The communication between a subtree and all else that is left. */
  double edge(int subtree) {
    return edges.under(subtree);
  }

  int tasks(int subtree) {
    return (int) tasks.under(subtree);
  }

  int made() {
    return made;
  }

  /** Gives the far end and the cost of each link from a node of the subtree to one that is left. */
  void forEachLink(int subtree, BiConsumer<Integer, Double> action) {
    forEachNode(
        subtree,
        node -> {
          for (TaskTree.Link link : links.get(node)) {
            if (partitions[link.opposite(node)] == LEFT) {
              action.accept(link.opposite(node), link.cost());
            }
          }
        });
  }

  private void forEachNode(int subtree, IntConsumer action) {
    for (int at = shape.start(subtree); at < shape.end(subtree); ) {
      int node = shape.nodeAt(at);
      if (partitions[node] == LEFT) {
        action.accept(node);
        at++;
      } else {
        at = shape.end(node);
      }
    }
  }

  /** Makes one partition of what is left of these subtrees. */
  void cut(List<Integer> subtrees) {
    subtrees.forEach(subtree -> forEachNode(subtree, this::take));
    made++;
  }

  private void take(int node) {
    partitions[node] = made;
    charge(node, -ownLoads[node]);
    tasks.add(node, tree.isTask(node) ? -1 : 0);
    for (TaskTree.Link link : links.get(node)) {
      if (partitions[link.opposite(node)] == LEFT) {
        addToEdges(link, -link.cost());
        // If the other end goes into the same partition, this load is removed with it.
        charge(link.opposite(node), link.cost());
      }
    }
  }

  /** Each node's partition, with all that is left in a last one. */
  int[] partitions() {
    return Arrays.stream(partitions).map(each -> each == LEFT ? made : each).toArray();
  }
}

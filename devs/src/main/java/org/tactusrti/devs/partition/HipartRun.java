package org.tactusrti.devs.partition;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of {@link Hipart}. The recursion of the paper's Algorithm 1 is written as a loop that
 * walks up and down the tree.
 */
final class HipartRun {
  private final UncutTree left;
  private final int most;
  private final double alpha;
  private final double meanEdge;
  private final Map<Integer, Siblings> entered = new HashMap<>();

  HipartRun(TaskTree tree, int most, double alpha) {
    this.left = new UncutTree(tree);
    this.most = most;
    this.alpha = alpha;
    meanEdge = IntStream.range(1, tree.size()).mapToDouble(left::edge).average().orElse(0);
  }

  int[] partitions() {
    int node = TaskTree.ROOT;
    while (left.made() < most - 1) {
      if (isTooLarge(node)) {
        OptionalInt heaviest = childrenOf(node).heaviest();
        if (heaviest.isPresent() && isTooLarge(heaviest.getAsInt())) {
          node = heaviest.getAsInt();
        } else if (!cutAt(node)) {
          break;
        }
      } else if (node == TaskTree.ROOT) {
        break;
      } else {
        int parent = left.shape.parent(node);
        childrenOf(parent).weigh(node);
        node = parent;
      }
    }
    return left.partitions();
  }

  private Siblings childrenOf(int node) {
    return entered.computeIfAbsent(node, parent -> new Siblings(left, parent));
  }

  /** The load that is left, divided by the number of partitions yet to be made. */
  private double share() {
    return left.load(TaskTree.ROOT) / (most - left.made());
  }

  /** The paper's L_avg, which allows each partition one edge. */
  private double averageLoad() {
    return share() + meanEdge;
  }

  private boolean isTooLarge(int node) {
    return left.tasks(node) > 0 && left.load(node) > averageLoad() * (1 + alpha);
  }

  /** Cuts off some children or else the node itself, unless either would take every task left. */
  private boolean cutAt(int node) {
    double average = averageLoad();
    Optional<CandidatePartition> best =
        Stream.of(CandidatePartition.whole(left, node), childrenOf(node).gather(share(), alpha))
            .filter(piece -> piece.tasks() > 0 && piece.tasks() < left.tasks(TaskTree.ROOT))
            .min(Comparator.comparingDouble(piece -> piece.penalty(average)));
    best.ifPresent(piece -> left.cut(piece.subtrees()));
    return best.isPresent();
  }
}

package org.tactusrti.devs.partition;

import java.util.List;

/**
 * Subtrees that might make a partition.
 *
 * @param cut their communication with all else that is left
 */
record CandidatePartition(List<Integer> subtrees, int tasks, double load, double cut) {

  static CandidatePartition whole(UncutTree left, int subtree) {
    return new CandidatePartition(
        List.of(subtree), left.tasks(subtree), left.load(subtree), left.edge(subtree));
  }

  /** HIPART's H, of which less is better. A cut counts twice, since both its sides pay for it. */
  double penalty(double averageLoad) {
    return 2 * cut + Math.abs(load - averageLoad);
  }
}

package org.tactusrti.devs.partition;

/** A way to {@linkplain ModelTree#cut cut} a model. */
public sealed interface Partitioner permits Hipart, AtRandom, RoundRobin {

  /**
   * Makes at most so many partitions, each with at least one task.
   *
   * @throws IllegalArgumentException if that is less than one, or more than the tree has tasks
   * @hidden
   */
  Partitioning cut(TaskTree tree, int most);
}

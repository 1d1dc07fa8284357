package org.tactusrti.devs.partition;

/** A baseline: the tasks are dealt to the partitions in turn, in preorder. */
public record RoundRobin() implements Partitioner {
  /**
   * Deals the tasks out in turn.
   *
   * @hidden
   */
  @Override
  public Partitioning cut(TaskTree tree, int most) {
    return Partitioning.dealt(tree, most, turn -> turn % most);
  }
}

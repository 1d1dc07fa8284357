package org.tactusrti.devs.partition;

/**
 * Hierarchical partitioning: goes down to the subtrees that just fit a partition, and cuts there,
 * so that what the modeller put together stays together.
 *
 * @param alpha by what share of the average load a subtree may exceed it and still stay whole
 */
public record Hipart(double alpha) implements Partitioner {
  /**
   * What {@code new Hipart()} has.
   *
   * @hidden
   */
  public static final double DEFAULT_ALPHA = 0.1;

  public Hipart {
    if (!(alpha >= 0 && alpha < 1)) {
      throw new IllegalArgumentException("alpha is " + alpha + "; it must be from 0 to below 1");
    }
  }

  /** With an alpha of 0.1. */
  public Hipart() {
    this(DEFAULT_ALPHA);
  }

  /**
   * Cuts along the hierarchy.
   *
   * @hidden
   */
  @Override
  public Partitioning cut(TaskTree tree, int most) {
    tree.requireRoomFor(most);
    return new Partitioning(tree, most, new HipartRun(tree, most, alpha).partitions());
  }
}

package org.tactusrti.devs.partition;

import org.tactusrti.devs.RandomStream;

/** A baseline: each task goes to any partition with equal chance, so that some may get none. */
public record AtRandom(long seed) implements Partitioner {
  /**
   * Deals the tasks out by chance.
   *
   * @hidden
   */
  @Override
  public Partitioning cut(TaskTree tree, int most) {
    RandomStream random = new RandomStream(seed, "placement");
    return Partitioning.dealt(tree, most, turn -> random.nextInt(most));
  }
}

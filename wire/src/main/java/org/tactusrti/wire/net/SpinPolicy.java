package org.tactusrti.wire.net;

/**
 * Decides whether a thread spins on its rings before it sleeps. A spin pays only while the other
 * end has a core of its own and answers soon. So each wasted one doubles the number of waits that
 * go without, and those that pay bring it down again.
 */
final class SpinPolicy {
  /** Long enough for an end that was asleep to wake and answer. */
  static final long SPIN_NANOS = 100_000;

  static final int MOST_SKIPPED = 1024;

  private final boolean possible;
  private int penalty;
  private int toSkip;

  SpinPolicy(int processors) {
    possible = processors > 1;
  }

  /** Whether the next wait would spin. */
  boolean isDue() {
    return possible && toSkip == 0;
  }

  /** Counts a wait, and says whether it spins. */
  boolean begin() {
    if (toSkip > 0) {
      toSkip--;
      return false;
    }
    return possible;
  }

  void paid() {
    penalty -= (penalty + 7) >> 3;
  }

  void wasted() {
    toSkip = penalty;
    penalty = Math.min(2 * penalty + 1, MOST_SKIPPED);
  }
}

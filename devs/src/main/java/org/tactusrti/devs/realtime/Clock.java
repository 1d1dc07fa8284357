package org.tactusrti.devs.realtime;

/** The time that a run keeps to: the {@link #system}'s, or a {@link VirtualClock}. */
public sealed interface Clock permits SystemClock, VirtualClock {
  /**
   * Nanoseconds from any origin. It never goes back, and any thread may ask.
   *
   * @hidden
   */
  long nanos();

  /**
   * Returns after this many nanoseconds, or earlier; at once if {@link #wake} has been called since
   * the last sleep. {@link Long#MAX_VALUE} means until woken.
   *
   * @return false if that would be for ever
   * @hidden
   */
  boolean sleep(long nanos);

  /**
   * May be called from any thread.
   *
   * @hidden
   */
  void wake();

  /** The machine's monotonic clock, for one run. */
  static Clock system() {
    return new SystemClock();
  }
}

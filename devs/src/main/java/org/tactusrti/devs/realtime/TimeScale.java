package org.tactusrti.devs.realtime;

/** Relates a model's time to the clock. Nanoseconds count from the start of the run. */
final class TimeScale {
  static final long NEVER = Long.MAX_VALUE;

  final Clock clock;
  private final double speed;
  private volatile long origin;

  TimeScale(Clock clock, double speed) {
    this.clock = clock;
    this.speed = speed;
    start();
  }

  /** Rounding saturates, so an infinite time becomes {@link #NEVER}. */
  static long nanos(double seconds) {
    return Math.round(seconds * 1e9);
  }

  static double requireSpeed(double speed) {
    if (!(speed > 0 && speed < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the speed is " + speed + "; it must be finite and above zero");
    }
    return speed;
  }

  void start() {
    origin = clock.nanos();
  }

  long now() {
    return clock.nanos() - origin;
  }

  long nanosAt(double time) {
    return nanos(time / speed);
  }

  double timeAt(long nanos) {
    return nanos / 1e9 * speed;
  }

  /**
   * The sum, rid of its rounding error if it is a whole number of nanoseconds. Otherwise the errors
   * add up, until periods that line up on paper no longer do.
   */
  double after(double time, double span) {
    double sum = time + span;
    long nanos = nanosAt(sum);
    double whole = timeAt(nanos);
    return nanos != NEVER && Math.abs(whole - sum) <= 4 * Math.ulp(sum) ? whole : sum;
  }

  /** Sleeps until then, or returns false if the sleep would never end. */
  boolean sleepUntil(long nanos) {
    return clock.sleep(nanos == NEVER ? NEVER : Math.max(0, nanos - now()));
  }
}

package org.tactusrti.devsfederate.mapping;

/**
 * Which times a mapped federate asks for.
 *
 * @param instant whether the model can send for the very time it is at, and so must use NMRA
 * @param step the longest advance; infinite for no limit
 * @param end the last time that the model runs; infinite for none
 */
record AdvancePolicy(double lookahead, boolean instant, double step, double end) {
  private static final double FINAL = Double.MAX_VALUE;

  /** The time to ask for at {@code now}, when the model's next event is at {@code next}. */
  double request(double now, double next) {
    if (now >= end) {
      // Only a grant beyond the end shows that NMRA has brought every message for the end itself.
      return Math.nextUp(end);
    }
    double furthest = Math.max(Math.nextUp(now), now + step);
    return Math.min(Math.min(next, furthest), Math.min(end, FINAL));
  }

  /** Whether nothing more can come for the model, once it has run up to this granted time. */
  boolean isOver(double now) {
    return now == FINAL || now > end || (now == end && !instant);
  }

  /** The timestamp of a value that is sent at {@code now}, to arrive at {@code arrival}. */
  double stamp(double now, double arrival) {
    // NMR has ruled out the granted time, where a delay that rounding swallows would arrive.
    return instant ? arrival : Math.max(arrival, Math.nextUp(now));
  }
}

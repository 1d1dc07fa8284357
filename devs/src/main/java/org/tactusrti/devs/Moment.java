package org.tactusrti.devs;

/**
 * A round of the simulation. Round 0 of a time is what was scheduled for it from earlier; each
 * zero-delay event belongs to the round after the one that caused it.
 */
public record Moment(double time, int round) implements Comparable<Moment> {
  /** Later than every round. */
  public static final Moment NEVER = new Moment(Double.POSITIVE_INFINITY, 0);

  public boolean isNever() {
    return time == Double.POSITIVE_INFINITY;
  }

  @Override
  public int compareTo(Moment other) {
    return time != other.time
        ? Double.compare(time, other.time)
        : Integer.compare(round, other.round);
  }
}

package org.tactusrti.testkit.check;

/** Where a range of timestamps begins: at {@code time}, or just beyond it. */
public record TimeEdge(double time, boolean beyond) {
  static final TimeEdge NEVER = new TimeEdge(Double.POSITIVE_INFINITY, true);

  public static TimeEdge at(double time) {
    return new TimeEdge(time, false);
  }

  public boolean admits(double stamp) {
    return beyond ? stamp > time : stamp >= time;
  }

  boolean isBefore(TimeEdge other) {
    return time < other.time || (time == other.time && !beyond && other.beyond);
  }

  TimeEdge earlier(TimeEdge other) {
    return isBefore(other) ? this : other;
  }

  public TimeEdge later(TimeEdge other) {
    return isBefore(other) ? other : this;
  }

  TimeEdge plus(double lookahead) {
    return time + lookahead > time ? at(time + lookahead) : this;
  }

  @Override
  public String toString() {
    return (beyond ? "beyond " : "") + time;
  }
}

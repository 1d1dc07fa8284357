package org.tactusrti.testkit.check;

/** Where a range of timestamps begins: at {@code time}, or just beyond it. */
public record Edge(double time, boolean beyond) {
  static final Edge NEVER = new Edge(Double.POSITIVE_INFINITY, true);

  public static Edge at(double time) {
    return new Edge(time, false);
  }

  public boolean admits(double stamp) {
    return beyond ? stamp > time : stamp >= time;
  }

  boolean isBefore(Edge other) {
    return time < other.time || (time == other.time && !beyond && other.beyond);
  }

  Edge earlier(Edge other) {
    return isBefore(other) ? this : other;
  }

  public Edge later(Edge other) {
    return isBefore(other) ? other : this;
  }

  Edge plus(double lookahead) {
    return time + lookahead > time ? at(time + lookahead) : this;
  }

  @Override
  public String toString() {
    return (beyond ? "beyond " : "") + time;
  }
}

package org.tactusrti.devs.statistics;

/**
 * The mean of a level, such as a queue's length, with each value weighted by how long it lasted.
 */
public final class TimeAverage {
  private double start;
  private double changed;
  private double level;
  private double area;

  /** Starts at time 0 with level 0. */
  public TimeAverage() {}

  /** The level is this from that time on. */
  public void set(double time, double newLevel) {
    if (!Double.isFinite(newLevel)) {
      throw new IllegalArgumentException("a level must be finite, not " + newLevel);
    }
    area = areaUntil(time);
    changed = time;
    level = newLevel;
  }

  public double level() {
    return level;
  }

  /** The mean up to this time; if no time has passed, the present level. */
  public double mean(double time) {
    double total = areaUntil(time);
    return time == start ? level : total / (time - start);
  }

  /** Forgets all before this time, as after a warm-up, and keeps the level. */
  public void reset(double time) {
    set(time, level);
    start = time;
    area = 0;
  }

  private double areaUntil(double time) {
    if (!(time >= changed && Double.isFinite(time))) {
      throw new IllegalArgumentException(
          "a time average that has reached time " + changed + " cannot move to " + time);
    }
    return area + level * (time - changed);
  }
}

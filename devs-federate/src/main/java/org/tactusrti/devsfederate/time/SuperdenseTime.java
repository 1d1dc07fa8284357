package org.tactusrti.devsfederate.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import org.jspecify.annotations.Nullable;

/**
 * A time, and a step that orders what happens at that time. A value with a negative, infinite or
 * NaN part can be made, but sorts outside the initial and final times, so that an RTI refuses it.
 */
public record SuperdenseTime(double time, long step)
    implements LogicalTime<SuperdenseTime, SuperdenseInterval> {
  static final SuperdenseTime INITIAL = new SuperdenseTime(0, 0);
  static final SuperdenseTime FINAL = new SuperdenseTime(Double.MAX_VALUE, Long.MAX_VALUE);

  public SuperdenseTime {
    // Negative zero would sort before the initial time.
    time = time == 0 ? 0 : time;
  }

  @Override
  public boolean isInitial() {
    return time == 0 && step == 0;
  }

  @Override
  public boolean isFinal() {
    return time == Double.MAX_VALUE && step == Long.MAX_VALUE;
  }

  /**
   * (t, s) + (d, n) is (t + d, n) if t + d is above t, and otherwise (t, s + n).
   *
   * <p>A later time never gives an earlier sum, which GALT relies on. Rounding can take two times
   * to one t + d, but both then get step n, or the later is t + d itself and gets at least n.
   */
  @Override
  public SuperdenseTime add(SuperdenseInterval interval)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
    requireOperands(interval);
    double sum = time + interval.time();
    long steps = sum > time ? interval.steps() : step + interval.steps();
    // Steps carry into the next time. An RTI would take a failure here for the end of all time.
    SuperdenseTime result =
        steps >= 0
            ? new SuperdenseTime(sum, steps)
            : new SuperdenseTime(Math.nextUp(sum), steps & Long.MAX_VALUE);
    if (!result.isValid()) {
      throw new IllegalTimeArithmetic(this + " + " + interval + " is past the final time");
    }
    return result;
  }

  /**
   * A time, no later than this one, from which the interval reaches this one. Addition forgets
   * steps, so there may be none that leads exactly here; the result then leads just past.
   */
  @Override
  public SuperdenseTime subtract(SuperdenseInterval interval)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
    requireOperands(interval);
    if (interval.fromInitial().compareTo(this) > 0) {
      throw new IllegalTimeArithmetic(this + " - " + interval + " is before the initial time");
    }
    if (time + interval.time() == time) {
      return new SuperdenseTime(time, Math.max(0, step - interval.steps()));
    }
    double target = step <= interval.steps() ? time : Math.nextUp(time);
    return new SuperdenseTime(Math.min(time, shortfall(interval.time(), target)), 0);
  }

  /** The interval that leads from the earlier time to the later; rounding never leaves it short. */
  @Override
  public SuperdenseInterval distance(SuperdenseTime other) throws InvalidLogicalTime {
    if (!isValid() || !other.isValid()) {
      throw new InvalidLogicalTime(outside(isValid() ? other : this));
    }
    if (compareTo(other) < 0) {
      return other.distance(this);
    }
    return time == other.time
        ? new SuperdenseInterval(0, step - other.step)
        : new SuperdenseInterval(shortfall(other.time, time), step);
  }

  /** What must be added to {@code start} for the rounded sum to reach {@code target}. */
  private static double shortfall(double start, double target) {
    double difference = target - start;
    return start + difference < target ? Math.nextUp(difference) : difference;
  }

  private void requireOperands(SuperdenseInterval interval)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
    if (!(interval.time() >= 0 && interval.time() <= Double.MAX_VALUE && interval.steps() >= 0)) {
      throw new InvalidLogicalTimeInterval(outside(interval));
    }
    if (!isValid()) {
      throw new IllegalTimeArithmetic(outside(this));
    }
  }

  private boolean isValid() {
    return time >= 0 && time <= Double.MAX_VALUE && step >= 0;
  }

  private static String outside(Object value) {
    return value + " has a part that is negative, infinite or NaN";
  }

  @Override
  public int compareTo(SuperdenseTime other) {
    // By time alone, (1, -1) would pass for a time between the initial and the final one.
    if ((step < 0) != (other.step < 0)) {
      return step < 0 ? -1 : 1;
    } else if (time != other.time) {
      int order = Double.compare(time, other.time);
      if (order != 0) {
        return order;
      }
    }
    return step == other.step ? 0 : step < other.step ? -1 : 1;
  }

  // These two are written out because the generated ones are slow until they have been compiled.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SuperdenseTime that
        && step == that.step
        && Double.compare(time, that.time) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(time) + Long.hashCode(step);
  }

  @Override
  public int encodedLength() {
    return SuperdenseEncoding.LENGTH;
  }

  @Override
  public void encode(byte[] buffer, int offset) throws CouldNotEncode {
    SuperdenseEncoding.write(this, buffer, offset);
  }

  @Override
  public String toString() {
    return "(" + time + ", " + step + ")";
  }
}

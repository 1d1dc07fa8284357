package org.tactusrti.devsfederate.time;

import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import org.jspecify.annotations.Nullable;

/**
 * A length of time followed by a number of steps. It has the order, arithmetic and encoding of the
 * {@link SuperdenseTime} that it leads to from the initial time.
 */
public record SuperdenseInterval(double time, long steps)
    implements LogicalTimeInterval<SuperdenseInterval> {
  static final SuperdenseInterval ZERO = new SuperdenseInterval(0, 0);
  static final SuperdenseInterval EPSILON = new SuperdenseInterval(0, 1);

  public SuperdenseInterval {
    // Negative zero would sort below the zero interval.
    time = time == 0 ? 0 : time;
  }

  static SuperdenseInterval upTo(SuperdenseTime end) {
    return new SuperdenseInterval(end.time(), end.step());
  }

  SuperdenseTime fromInitial() {
    return new SuperdenseTime(time, steps);
  }

  @Override
  public boolean isZero() {
    return equals(ZERO);
  }

  @Override
  public boolean isEpsilon() {
    return equals(EPSILON);
  }

  @Override
  public SuperdenseInterval add(SuperdenseInterval other)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
    return upTo(fromInitial().add(other));
  }

  @Override
  public SuperdenseInterval subtract(SuperdenseInterval other)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
    return upTo(fromInitial().subtract(other));
  }

  @Override
  public int compareTo(SuperdenseInterval other) {
    return fromInitial().compareTo(other.fromInitial());
  }

  // These two are written out because the generated ones are slow until they have been compiled.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SuperdenseInterval that
        && steps == that.steps
        && Double.compare(time, that.time) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(time) + Long.hashCode(steps);
  }

  @Override
  public int encodedLength() {
    return SuperdenseEncoding.LENGTH;
  }

  @Override
  public void encode(byte[] buffer, int offset) throws CouldNotEncode {
    fromInitial().encode(buffer, offset);
  }

  @Override
  public String toString() {
    return fromInitial().toString();
  }
}

package org.tactusrti.time.types;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAinteger64Interval;
import org.jspecify.annotations.Nullable;

/** A length of integer time. Epsilon is 1. */
public record Integer64Interval(long value) implements HLAinteger64Interval {

  @Override
  public long getValue() {
    return value;
  }

  @Override
  public boolean isZero() {
    return value == 0;
  }

  @Override
  public boolean isEpsilon() {
    return value == Integer64Arithmetic.EPSILON;
  }

  @Override
  public Integer64Interval add(HLAinteger64Interval other) throws IllegalTimeArithmetic {
    return new Integer64Interval(Integer64Arithmetic.add(value, other.getValue()));
  }

  @Override
  public Integer64Interval subtract(HLAinteger64Interval other) throws IllegalTimeArithmetic {
    return new Integer64Interval(Integer64Arithmetic.subtract(value, other.getValue()));
  }

  @Override
  public int compareTo(HLAinteger64Interval other) {
    return Long.compare(value, other.getValue());
  }

  @Override
  public int encodedLength() {
    return Long.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) throws CouldNotEncode {
    EightBytes.write(value, buffer, offset);
  }

  // The methods that a record generates take a cold JVM tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Integer64Interval that && value == that.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}

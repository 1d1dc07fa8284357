package org.tactusrti.time.types;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAfloat64Interval;
import org.jspecify.annotations.Nullable;

/**
 * A length of floating-point time. Epsilon is {@link Double#MIN_VALUE}, and moves a value to the
 * neighbouring double.
 */
public record Float64Interval(double value) implements HLAfloat64Interval {
  public Float64Interval {
    value = Float64Arithmetic.withoutNegativeZero(value);
  }

  @Override
  public double getValue() {
    return value;
  }

  @Override
  public boolean isZero() {
    return value == 0;
  }

  @Override
  public boolean isEpsilon() {
    return value == Float64Arithmetic.EPSILON;
  }

  @Override
  public Float64Interval add(HLAfloat64Interval other) throws IllegalTimeArithmetic {
    // Epsilon takes its step from whichever side it stands on, so that addition commutes.
    double addend = other.getValue();
    return new Float64Interval(
        isEpsilon() ? Float64Arithmetic.add(addend, value) : Float64Arithmetic.add(value, addend));
  }

  @Override
  public Float64Interval subtract(HLAfloat64Interval other) throws IllegalTimeArithmetic {
    return new Float64Interval(Float64Arithmetic.subtract(value, other.getValue()));
  }

  @Override
  public int compareTo(HLAfloat64Interval other) {
    return Double.compare(value, Float64Arithmetic.withoutNegativeZero(other.getValue()));
  }

  @Override
  public int encodedLength() {
    return Double.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) throws CouldNotEncode {
    EightBytes.write(Double.doubleToLongBits(value), buffer, offset);
  }

  // The methods that a record generates take a cold JVM tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Float64Interval that && Double.compare(value, that.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}

package org.tactusrti.time.types;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import org.jspecify.annotations.Nullable;

/**
 * A point on the floating-point time axis, which runs from 0 to {@link Double#MAX_VALUE}. NaN sorts
 * above every other time.
 */
public record Float64Time(double value) implements HLAfloat64Time {
  public Float64Time {
    value = Float64Arithmetic.withoutNegativeZero(value);
  }

  @Override
  public double getValue() {
    return value;
  }

  @Override
  public boolean isInitial() {
    return value == 0;
  }

  @Override
  public boolean isFinal() {
    return value == Double.MAX_VALUE;
  }

  @Override
  public Float64Time add(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Time(Float64Arithmetic.add(value, interval.getValue()));
  }

  @Override
  public Float64Time subtract(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Time(Float64Arithmetic.subtract(value, interval.getValue()));
  }

  @Override
  public Float64Interval distance(HLAfloat64Time other) {
    return new Float64Interval(Math.abs(value - other.getValue()));
  }

  @Override
  public int compareTo(HLAfloat64Time other) {
    double that = other.getValue();
    return value == that ? 0 : Double.compare(value, that);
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
    return other instanceof Float64Time that && Double.compare(value, that.value) == 0;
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

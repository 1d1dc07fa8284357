package org.tactusrti.time.types;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import org.jspecify.annotations.Nullable;

/** A point on the integer time axis, which runs from 0 to {@link Long#MAX_VALUE}. */
public record Integer64Time(long value) implements HLAinteger64Time {

  @Override
  public long getValue() {
    return value;
  }

  @Override
  public boolean isInitial() {
    return value == 0;
  }

  @Override
  public boolean isFinal() {
    return value == Long.MAX_VALUE;
  }

  @Override
  public Integer64Time add(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Time(Integer64Arithmetic.add(value, interval.getValue()));
  }

  @Override
  public Integer64Time subtract(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Time(Integer64Arithmetic.subtract(value, interval.getValue()));
  }

  @Override
  public Integer64Interval distance(HLAinteger64Time other) {
    return new Integer64Interval(Math.abs(value - other.getValue()));
  }

  @Override
  public int compareTo(HLAinteger64Time other) {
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
    return other instanceof Integer64Time that && value == that.value;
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

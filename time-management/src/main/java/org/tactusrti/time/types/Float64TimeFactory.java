package org.tactusrti.time.types;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.time.HLAfloat64TimeFactory;

/**
 * Makes and decodes {@code HLAfloat64Time} values. It leaves range checks to the RTI's services.
 */
public final class Float64TimeFactory implements HLAfloat64TimeFactory {
  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public Float64Time makeTime(double value) {
    return new Float64Time(value);
  }

  @Override
  public Float64Time makeInitial() {
    return makeTime(0);
  }

  @Override
  public Float64Time makeFinal() {
    return makeTime(Double.MAX_VALUE);
  }

  @Override
  public Float64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
    return makeTime(EightBytes.readDouble(buffer, offset));
  }

  @Override
  public Float64Interval makeInterval(double value) {
    return new Float64Interval(value);
  }

  @Override
  public Float64Interval makeZero() {
    return makeInterval(0);
  }

  @Override
  public Float64Interval makeEpsilon() {
    return makeInterval(Float64Arithmetic.EPSILON);
  }

  @Override
  public Float64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
    return makeInterval(EightBytes.readDouble(buffer, offset));
  }
}

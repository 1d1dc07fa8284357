package org.tactusrti.time.types;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.time.HLAinteger64TimeFactory;

/**
 * Makes and decodes {@code HLAinteger64Time} values. It leaves range checks to the RTI's services.
 */
public final class Integer64TimeFactory implements HLAinteger64TimeFactory {
  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public Integer64Time makeTime(long value) {
    return new Integer64Time(value);
  }

  @Override
  public Integer64Time makeInitial() {
    return makeTime(0);
  }

  @Override
  public Integer64Time makeFinal() {
    return makeTime(Long.MAX_VALUE);
  }

  @Override
  public Integer64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
    return makeTime(EightBytes.read(buffer, offset));
  }

  @Override
  public Integer64Interval makeInterval(long value) {
    return new Integer64Interval(value);
  }

  @Override
  public Integer64Interval makeZero() {
    return makeInterval(0);
  }

  @Override
  public Integer64Interval makeEpsilon() {
    return makeInterval(Integer64Arithmetic.EPSILON);
  }

  @Override
  public Integer64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
    return makeInterval(EightBytes.read(buffer, offset));
  }
}

package hla.rti1516e.time;

import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;

/** A length of logical time held in a double. */
public interface HLAfloat64Interval extends LogicalTimeInterval<HLAfloat64Interval> {
  double getValue();

  @Override
  boolean isZero();

  @Override
  boolean isEpsilon();

  @Override
  HLAfloat64Interval add(HLAfloat64Interval other)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  HLAfloat64Interval subtract(HLAfloat64Interval other)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  int compareTo(HLAfloat64Interval other);

  @Override
  int encodedLength();

  @Override
  void encode(byte[] buffer, int offset) throws CouldNotEncode;
}

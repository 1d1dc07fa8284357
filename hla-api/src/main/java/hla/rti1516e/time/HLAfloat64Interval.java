package hla.rti1516e.time;

import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;

public interface HLAfloat64Interval extends LogicalTimeInterval<HLAfloat64Interval> {
  HLAfloat64Interval add(HLAfloat64Interval p0)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  int compareTo(HLAfloat64Interval p0);

  void encode(byte[] p0, int p1) throws CouldNotEncode;

  int encodedLength();

  double getValue();

  boolean isEpsilon();

  boolean isZero();

  HLAfloat64Interval subtract(HLAfloat64Interval p0)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;
}

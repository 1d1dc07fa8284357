package hla.rti1516e.time;

import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;

public interface HLAinteger64Interval extends LogicalTimeInterval<HLAinteger64Interval> {
  HLAinteger64Interval add(HLAinteger64Interval p0)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  int compareTo(HLAinteger64Interval p0);

  void encode(byte[] p0, int p1) throws CouldNotEncode;

  int encodedLength();

  long getValue();

  boolean isEpsilon();

  boolean isZero();

  HLAinteger64Interval subtract(HLAinteger64Interval p0)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;
}

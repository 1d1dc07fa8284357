package hla.rti1516e.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;

public interface HLAfloat64Time extends LogicalTime<HLAfloat64Time, HLAfloat64Interval> {
  HLAfloat64Time add(HLAfloat64Interval p0) throws IllegalTimeArithmetic;

  int compareTo(HLAfloat64Time p0);

  HLAfloat64Interval distance(HLAfloat64Time p0);

  void encode(byte[] p0, int p1) throws CouldNotEncode;

  int encodedLength();

  double getValue();

  boolean isFinal();

  boolean isInitial();

  HLAfloat64Time subtract(HLAfloat64Interval p0) throws IllegalTimeArithmetic;
}

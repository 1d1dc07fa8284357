package hla.rti1516e.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;

public interface HLAinteger64Time extends LogicalTime<HLAinteger64Time, HLAinteger64Interval> {
  HLAinteger64Time add(HLAinteger64Interval p0) throws IllegalTimeArithmetic;

  int compareTo(HLAinteger64Time p0);

  HLAinteger64Interval distance(HLAinteger64Time p0);

  void encode(byte[] p0, int p1) throws CouldNotEncode;

  int encodedLength();

  long getValue();

  boolean isFinal();

  boolean isInitial();

  HLAinteger64Time subtract(HLAinteger64Interval p0) throws IllegalTimeArithmetic;
}

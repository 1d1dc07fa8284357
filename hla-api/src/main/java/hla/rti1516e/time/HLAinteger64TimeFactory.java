package hla.rti1516e.time;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotDecode;

public interface HLAinteger64TimeFactory
    extends LogicalTimeFactory<HLAinteger64Time, HLAinteger64Interval> {
  public static final String NAME = "HLAinteger64Time";

  HLAinteger64Interval decodeInterval(byte[] p0, int p1) throws CouldNotDecode;

  HLAinteger64Time decodeTime(byte[] p0, int p1) throws CouldNotDecode;

  String getName();

  HLAinteger64Interval makeEpsilon();

  HLAinteger64Time makeFinal();

  HLAinteger64Time makeInitial();

  HLAinteger64Interval makeInterval(long p0);

  HLAinteger64Time makeTime(long p0);

  HLAinteger64Interval makeZero();
}

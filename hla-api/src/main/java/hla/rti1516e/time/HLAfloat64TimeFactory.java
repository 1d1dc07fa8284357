package hla.rti1516e.time;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotDecode;

public interface HLAfloat64TimeFactory
    extends LogicalTimeFactory<HLAfloat64Time, HLAfloat64Interval> {
  public static final String NAME = "HLAfloat64Time";

  HLAfloat64Interval decodeInterval(byte[] p0, int p1) throws CouldNotDecode;

  HLAfloat64Time decodeTime(byte[] p0, int p1) throws CouldNotDecode;

  String getName();

  HLAfloat64Interval makeEpsilon();

  HLAfloat64Time makeFinal();

  HLAfloat64Time makeInitial();

  HLAfloat64Interval makeInterval(double p0);

  HLAfloat64Time makeTime(double p0);

  HLAfloat64Interval makeZero();
}

package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotDecode;
import java.io.Serializable;

public interface LogicalTimeFactory<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
    extends Serializable {
  U decodeInterval(byte[] p0, int p1) throws CouldNotDecode;

  T decodeTime(byte[] p0, int p1) throws CouldNotDecode;

  String getName();

  U makeEpsilon();

  T makeFinal();

  T makeInitial();

  U makeZero();
}

package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import java.io.Serializable;

public interface LogicalTimeInterval<U extends LogicalTimeInterval<U>>
    extends Serializable, Comparable<U> {
  U add(U p0) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  int compareTo(U p0);

  void encode(byte[] p0, int p1) throws CouldNotEncode;

  int encodedLength();

  boolean equals(Object p0);

  int hashCode();

  boolean isEpsilon();

  boolean isZero();

  U subtract(U p0) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  String toString();
}

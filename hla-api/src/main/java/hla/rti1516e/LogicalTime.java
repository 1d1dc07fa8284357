package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import java.io.Serializable;

public interface LogicalTime<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
    extends Serializable, Comparable<T> {
  T add(U p0) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  int compareTo(T p0);

  U distance(T p0) throws InvalidLogicalTime;

  void encode(byte[] p0, int p1) throws CouldNotEncode;

  int encodedLength();

  boolean equals(Object p0);

  int hashCode();

  boolean isFinal();

  boolean isInitial();

  T subtract(U p0) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  String toString();
}

package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** An immutable length of logical time, such as a lookahead. */
public interface LogicalTimeInterval<U extends LogicalTimeInterval<U>>
    extends Comparable<U>, Serializable {
  boolean isZero();

  /** Whether this is the smallest interval above zero. */
  boolean isEpsilon();

  U add(U other) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  U subtract(U other) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  int compareTo(U other);

  int encodedLength();

  void encode(byte[] buffer, int offset) throws CouldNotEncode;

  @Override
  boolean equals(@Nullable Object other);

  @Override
  int hashCode();

  @Override
  String toString();
}

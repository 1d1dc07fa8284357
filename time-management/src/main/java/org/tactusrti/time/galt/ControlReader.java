package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;

/**
 * Reads a control message, field by field in the order that a {@link ControlWriter} wrote them.
 * Reading past the end, or a time or lookahead that is not valid, is an {@link
 * IllegalArgumentException}.
 */
public interface ControlReader<T extends LogicalTime<T, ?>> {
  /** Reads a number. */
  int number();

  /** Reads a yes or no. */
  boolean flag();

  /** Reads a time. */
  T time();

  /** Reads a lookahead. */
  Lookahead<T> lookahead();

  /** Reads a bound. */
  Bound<T> bound();

  /** Reads a whole stance. */
  Stance<T> stance();

  /** Reads an array of bytes. */
  byte[] bytes();
}

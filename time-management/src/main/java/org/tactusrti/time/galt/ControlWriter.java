package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;

/**
 * Writes a control message, of which a {@link ControlReader} reads the same fields in the same
 * order. Each method returns this writer.
 */
public interface ControlWriter<T extends LogicalTime<T, ?>> {
  /** Writes any number; one from 0 to 127 takes a single byte. */
  ControlWriter<T> number(int value);

  /** Writes a yes or no. */
  ControlWriter<T> flag(boolean value);

  /** Writes a time. */
  ControlWriter<T> time(T time);

  /** Writes a lookahead. */
  ControlWriter<T> lookahead(Lookahead<T> lookahead);

  /** Writes a bound. */
  ControlWriter<T> bound(Bound<T> bound);

  /** Writes a whole stance. */
  ControlWriter<T> stance(Stance<T> stance);

  /** Writes an array of bytes, with its length. */
  ControlWriter<T> bytes(byte[] value);
}

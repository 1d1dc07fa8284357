package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;

/** A checked, non-negative interval of a {@link Timeline}. */
public interface Lookahead<T extends LogicalTime<T, ?>> {

  /**
   * The earliest timestamp that a federate may send from {@code position}. A lookahead that
   * rounding swallows acts as zero and leaves the position as it is; a sum past the final time is
   * {@link Timeline#end}.
   */
  Bound<T> after(Bound<T> position);

  /** {@code time} less this lookahead, or the initial time if that would precede it. */
  T before(T time);

  LogicalTimeInterval<?> interval();

  byte[] encode();
}

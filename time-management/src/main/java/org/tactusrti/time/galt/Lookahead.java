package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;

/** A regulator's lookahead, which is never negative. Two are equal if their intervals are. */
public interface Lookahead<T extends LogicalTime<T, ?>> {

  /**
   * The earliest timestamp that a federate may send from {@code position}. A lookahead that
   * rounding swallows acts as zero and leaves the position as it is; a sum past the final time is
   * {@link TimeAxis#end}.
   */
  Bound<T> after(Bound<T> position);

  /** Its length, in the federation's time type. */
  LogicalTimeInterval<?> interval();
}

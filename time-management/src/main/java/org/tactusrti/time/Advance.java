package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.Bound;

/** The five ways to ask for a later time. */
public enum Advance {
  TIME,
  TIME_AVAILABLE,
  NEXT_MESSAGE,
  NEXT_MESSAGE_AVAILABLE,
  FLUSH_QUEUE;

  /**
   * The timestamps that a grant rules out. The two "available" requests and a flush leave the
   * granted time itself possible.
   */
  <T extends LogicalTime<T, ?>> Bound<T> boundAt(T time) {
    return new Bound<>(time, this == TIME || this == NEXT_MESSAGE);
  }

  /** Whether a message stamped before the requested time is granted instead. */
  boolean stopsAtMessage() {
    return this == NEXT_MESSAGE || this == NEXT_MESSAGE_AVAILABLE;
  }
}

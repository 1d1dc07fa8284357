package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;

/** Where a federate is to stop for a save. */
final class SaveStop<T extends LogicalTime<T, ?>> {
  /** Null if the federate is to stop at its first chance. */
  private final @Nullable T time;

  private boolean reached;

  SaveStop(@Nullable T time) {
    this.time = time;
    this.reached = time == null;
  }

  /** Notes that every message stamped up to its time has arrived. */
  void reach() {
    reached = true;
  }

  boolean isReached() {
    return reached;
  }

  boolean isDue() {
    return time == null;
  }

  boolean isBefore(T other) {
    return time != null && time.compareTo(other) < 0;
  }

  /**
   * Whether all that is left of an advance lies beyond this halt, given the next queued timestamp.
   */
  boolean stops(AdvanceRequest<T> request, @Nullable T next) {
    if (time == null || !request.goal.isPast(time)) {
      return false;
    }
    return request.kind == Advance.FLUSH_QUEUE
        ? request.fixed && next == null
        : next == null || isBefore(next);
  }

  /** The same for becoming a regulator, which is an advance too. */
  boolean stops(RegulationStart<T> regulationStart, @Nullable T next) {
    return isBefore(regulationStart.time()) && (next == null || isBefore(next));
  }
}

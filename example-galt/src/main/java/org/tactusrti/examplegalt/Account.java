package org.tactusrti.examplegalt;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Stance;

/** One member's page in the coordinator's ledger. */
final class Account<T extends LogicalTime<T, ?>> {
  /** How many messages of each timestamp were routed to it and are not yet acknowledged. */
  final NavigableMap<T, Integer> inTransit = new TreeMap<>();

  final Deque<Report<T>> reports = new ArrayDeque<>();
  private Stance<T> stance = new Stance<>(null, null, null);

  /** How many of its own messages have been routed. */
  int handed;

  /** The floor that it was admitted with; null while it does not regulate. */
  @Nullable Bound<T> admitted;

  /** The GALT that it was last sent, and how many of its queries await an answer. */
  @Nullable Bound<T> told;

  int queries;

  /**
   * A report can overtake the messages sent before it, which its promise no longer covers. So it
   * waits until they are in the ledger. Counts wrap around, and are compared by their difference.
   */
  void applyReports() {
    while (!reports.isEmpty() && handed - reports.getFirst().sent() >= 0) {
      Report<T> report = reports.remove();
      for (T stamp : report.acknowledged()) {
        inTransit.computeIfPresent(stamp, (same, count) -> count == 1 ? null : count - 1);
      }
      stance = report.stance();
      queries += report.query() ? 1 : 0;
    }
  }

  /** Its GALT, if the other members send nothing more below {@code others}. */
  Bound<T> galt(Bound<T> others) {
    return inTransit.isEmpty() ? others : others.min(Bound.at(inTransit.firstKey()));
  }

  /**
   * The earliest timestamp that it may still send under this GALT; null if it does not regulate.
   */
  @Nullable Bound<T> promise(Bound<T> galt) {
    Stance.Promise<T> promise = stance.promise();
    return admitted == null || promise == null ? admitted : promise.given(stance.request(), galt);
  }
}

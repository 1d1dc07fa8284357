package org.tactusrti.examplegalt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Stance;

/** One member's page in the coordinator's ledger. */
final class SamadiAccount<T extends LogicalTime<T, ?>> {
  /** By sender and in order, a bound on each message routed to it and not yet acknowledged. */
  private final Map<Integer, Deque<Bound<T>>> inTransit = new HashMap<>();

  final Deque<SamadiReport<T>> reports = new ArrayDeque<>();
  private Stance<T> stance = new Stance<>(null, null, null);

  /** How many of its own messages have been routed. */
  int handed;

  /** The floor that it was admitted with; null while it does not regulate. */
  @Nullable Bound<T> admitted;

  /** The highest promise that the GALTs of the others rest on. */
  Bound<T> vouched;

  /** The GALT that it was last sent, and how many of its queries await an answer. */
  @Nullable Bound<T> told;

  int queries;

  SamadiAccount(Bound<T> start) {
    vouched = start;
  }

  void expect(int sender, Bound<T> bound) {
    inTransit.computeIfAbsent(sender, first -> new ArrayDeque<>()).add(bound);
  }

  /**
   * A report can overtake the messages sent before it, which its promise no longer covers. So it
   * waits until they are in the ledger. Counts wrap around, and are compared by their difference.
   */
  void applyReports() {
    while (!reports.isEmpty() && handed - reports.getFirst().sent() >= 0) {
      SamadiReport<T> report = reports.remove();
      report.acknowledged().forEach(this::acknowledge);
      stance = report.stance();
      queries += report.query() ? 1 : 0;
    }
  }

  private void acknowledge(int sender) {
    Deque<Bound<T>> messages = inTransit.get(sender);
    if (messages == null || messages.poll() == null) {
      throw new IllegalArgumentException("a report acknowledges a message that was never sent");
    }
  }

  /** Its GALT, if the other members send nothing more below {@code others}. */
  Bound<T> galt(Bound<T> others) {
    return inTransit.values().stream().flatMap(Deque::stream).reduce(others, Bound::min);
  }

  /** A regulator sends nothing below this, and retracts nothing at it. */
  Bound<T> floor() {
    Stance.Promise<T> promise = stance.promise();
    return promise == null ? requireNonNull(admitted) : promise.floor();
  }

  /**
   * The earliest timestamp that it may still send under this GALT; null if it does not regulate.
   */
  @Nullable Bound<T> promise(Bound<T> galt) {
    Stance.Promise<T> promise = stance.promise();
    return admitted == null || promise == null ? admitted : promise.given(stance.request(), galt);
  }
}

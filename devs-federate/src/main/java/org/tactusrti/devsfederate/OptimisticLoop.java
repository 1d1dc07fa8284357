package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devsfederate.time.SuperdenseInterval;
import org.tactusrti.devsfederate.time.SuperdenseTime;
import org.tactusrti.devsfederate.time.SuperdenseTimeFactory;

/**
 * Ties {@link TimeWarp} to the RTI. It asks by turns for a flush, which fetches messages early, and
 * by NMRA for its earliest round not yet run, whose grant is GVT. It works on while either is
 * pending.
 */
final class OptimisticLoop {
  /** With more, a message that a rollback has to retract could be too close to be. */
  static final SuperdenseInterval LOOKAHEAD = new SuperdenseInterval(0, 1);

  /**
   * How long it works before it looks at the RTI again: twice as long each time, until it has to
   * roll back.
   */
  private static final long SHORTEST_SLICE_NANOS = 1_000_000;

  private static final long LONGEST_SLICE_NANOS = 16_000_000;

  private final Participant self;
  private final Wires wires;
  private final Reporter reporter;
  private final Simulator simulator;
  private final TimeWarp<Wires.Letter> warp;
  private final IdentityHashMap<Wires.Letter, MessageRetractionHandle> handles =
      new IdentityHashMap<>();
  private final Map<Output<?>, String> senders = new HashMap<>();

  /**
   * Inputs and retractions wait for the grant: until then, what they undo could not be retracted.
   */
  private final Queue<Supplier<List<Wires.Letter>>> news = new ArrayDeque<>();

  private SuperdenseTime time = new SuperdenseTimeFactory().makeInitial();
  private long slice = SHORTEST_SLICE_NANOS;
  private boolean pending;
  private boolean flushed;

  OptimisticLoop(Participant self, Wires wires, Reporter reporter, Simulator simulator) {
    this.self = self;
    this.wires = wires;
    this.reporter = reporter;
    this.simulator = simulator;
    warp = new TimeWarp<>(simulator, self.plan.until, self.plan.window);
    wires.listen(simulator, warp::send);
    wires.receive(
        (crossing, value, arrival, handle) -> {
          senders.put(crossing.port(), crossing.from());
          news.add(
              () -> warp.receive(new TimeWarp.Arrival(handle, crossing.port(), value, arrival)));
        });
    self.heard.whenRetracted = handle -> news.add(() -> warp.retract(handle));
  }

  void run() throws RTIexception, RunFailed {
    self.heard.grant = null;
    while (!time.equals(Steps.NEVER) && !reporter.hasEnded()) {
      if (!pending) {
        request();
      }
      work();
      if (!news.isEmpty() || !warp.canStep()) {
        self.await(() -> self.heard.grant != null || reporter.hasEnded());
      }
      self.catchUp();
      if (self.heard.grant != null) {
        granted(self.heard.grant);
      }
    }
    reporter.finish(simulator, warp.rollbacks());
  }

  private void request() throws RTIexception {
    Moment earliest = warp.earliest();
    // EOS takes the end of the run from the time of a passive report.
    reporter.reportIfDue(Math.min(simulator.time(), time.time()), earliest.isNever());
    SuperdenseTime wanted =
        earliest.isNever() ? Steps.NEVER : Collections.max(List.of(time, Steps.outputs(earliest)));
    flushed = !flushed && !earliest.isNever();
    if (flushed) {
      self.rti.flushQueueRequest(wanted);
    } else {
      self.rti.nextMessageRequestAvailable(wanted);
    }
    pending = true;
  }

  private void work() throws RTIexception {
    long start = System.nanoTime();
    while (news.isEmpty() && warp.canStep() && System.nanoTime() - start < slice) {
      for (Wires.Letter letter : warp.step()) {
        handles.put(letter, wires.send(letter));
      }
    }
  }

  private void granted(SuperdenseTime grant) throws RTIexception {
    self.heard.grant = null;
    pending = false;
    time = grant;
    List<Wires.Letter> retracted = new ArrayList<>();
    long before = warp.rollbacks().count();
    while (!news.isEmpty()) {
      retracted.addAll(news.remove().get());
    }
    slice =
        warp.rollbacks().count() > before
            ? SHORTEST_SLICE_NANOS
            : Math.min(2 * slice, LONGEST_SLICE_NANOS);
    retract(retracted);
    if (!grant.equals(Steps.NEVER)) {
      warp.commit(
          Steps.round(grant),
          letter -> {
            handles.remove(letter);
            reporter.sent.merge(letter.to(), 1L, Long::sum);
          },
          arrival ->
              reporter.received.merge(
                  requireNonNull(senders.get(arrival.source())), 1L, Long::sum));
    }
  }

  /**
   * The standard has no retraction end a next message request. So a message goes after them, lest
   * their receiver be granted a time beyond what it must undo.
   */
  private void retract(List<Wires.Letter> letters) throws RTIexception {
    Map<String, Moment> earliest = new HashMap<>();
    for (Wires.Letter letter : letters) {
      self.rti.retract(requireNonNull(handles.remove(letter)));
      earliest.merge(
          letter.to(), letter.arrival(), BinaryOperator.minBy(Comparator.naturalOrder()));
    }
    for (Map.Entry<String, Moment> receiver : earliest.entrySet()) {
      wires.wake(receiver.getKey(), receiver.getValue());
    }
  }
}

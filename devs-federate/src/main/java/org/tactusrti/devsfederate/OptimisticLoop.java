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
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devsfederate.RemoteCouplings.Outgoing;
import org.tactusrti.devsfederate.session.Progress;
import org.tactusrti.devsfederate.time.SuperdenseInterval;
import org.tactusrti.devsfederate.time.SuperdenseTime;
import org.tactusrti.devsfederate.time.SuperdenseTimeFactory;

/**
 * Ties {@link TimeWarp} to the RTI. It alternates between two requests. A flush queue request
 * fetches messages early. A next message request available (NMRA) asks for the earliest round not
 * yet run, and its grant is the global virtual time (GVT). The loop runs rounds while either is
 * pending.
 */
final class OptimisticLoop implements RoundLoop {
  /** One step. The standard forbids retracting a message that lies within the lookahead. */
  static final SuperdenseInterval LOOKAHEAD = new SuperdenseInterval(0, 1);

  /**
   * How long it works before it looks at the RTI again: twice as long each time, until it has to
   * roll back.
   */
  private static final long SHORTEST_SLICE_NANOS = 1_000_000;

  private static final long LONGEST_SLICE_NANOS = 16_000_000;

  private final Participant self;
  private final RemoteCouplings couplings;
  private final Reporter reporter;
  private final Simulator simulator;
  private final TimeWarp<Outgoing> warp;
  private final IdentityHashMap<Outgoing, MessageRetractionHandle> handles =
      new IdentityHashMap<>();
  private final Map<Output<?>, Integer> senders = new HashMap<>();

  /**
   * Inputs and retractions that wait for the grant. Before it, the RTI would refuse to retract the
   * messages that they undo. Each entry applies one, and gives the messages to retract.
   */
  private final Queue<Supplier<List<Outgoing>>> deferred = new ArrayDeque<>();

  private SuperdenseTime time = new SuperdenseTimeFactory().makeInitial();
  private long slice = SHORTEST_SLICE_NANOS;
  private boolean pending;
  private boolean flushed;

  OptimisticLoop(
      Participant self, RemoteCouplings couplings, Reporter reporter, Simulator simulator) {
    this.self = self;
    this.couplings = couplings;
    this.reporter = reporter;
    this.simulator = simulator;
    warp = new TimeWarp<>(simulator, self.plan.until, self.plan.window);
  }

  @Override
  public void send(Outgoing message) {
    warp.send(message);
  }

  @Override
  public void receive(
      int sender, Output<?> source, Object value, Moment arrival, MessageRetractionHandle handle) {
    senders.put(source, sender);
    deferred.add(() -> warp.receive(new TimeWarp.Arrival(handle, source, value, arrival)));
  }

  @Override
  public void retracted(MessageRetractionHandle handle) {
    deferred.add(() -> warp.retract(handle));
  }

  @Override
  public Rollbacks rollbacks() {
    return warp.rollbacks();
  }

  @Override
  public Progress step() throws RTIexception {
    if (pending && self.callbacks.pendingTimeRequests == 0) {
      granted((SuperdenseTime) self.callbacks.time());
    }
    if (time.isFinal()) {
      reporter.reportIfPassive();
      return Progress.WAITING;
    } else if (pending) {
      reporter.reportIfLongPassive();
    } else {
      request();
    }
    work();
    return deferred.isEmpty() && warp.canStep() ? Progress.WORKING : Progress.WAITING;
  }

  private void request() throws RTIexception {
    Moment earliest = warp.earliest();
    // EOS takes the end of the run from the time of a passive report.
    reporter.update(Math.min(simulator.time(), time.time()), earliest.isNever());
    SuperdenseTime wanted =
        earliest.isNever()
            ? RoundSteps.NEVER
            : Collections.max(List.of(time, RoundSteps.outputs(earliest)));
    flushed = !flushed && !earliest.isNever();
    self.callbacks.pendingTimeRequests++;
    if (flushed) {
      self.rti.flushQueueRequest(wanted);
    } else {
      self.rti.nextMessageRequestAvailable(wanted);
    }
    pending = true;
  }

  private void work() throws RTIexception {
    long start = self.session.nanoTime();
    while (deferred.isEmpty() && warp.canStep() && self.session.nanoTime() - start < slice) {
      for (Outgoing message : warp.step()) {
        handles.put(message, couplings.send(message));
      }
    }
  }

  private void granted(SuperdenseTime grant) throws RTIexception {
    pending = false;
    time = grant;
    List<Outgoing> retracted = new ArrayList<>();
    long before = warp.rollbacks().count();
    while (!deferred.isEmpty()) {
      retracted.addAll(deferred.remove().get());
    }
    slice =
        warp.rollbacks().count() > before
            ? SHORTEST_SLICE_NANOS
            : Math.min(2 * slice, LONGEST_SLICE_NANOS);
    retract(retracted);
    if (!grant.isFinal()) {
      warp.commit(
          RoundSteps.round(grant),
          message -> {
            handles.remove(message);
            reporter.countSent(message.receiver());
          },
          arrival -> reporter.countReceived(requireNonNull(senders.get(arrival.source()))));
    }
  }

  /**
   * Under the standard a retraction does not end a next message request. So an empty message
   * follows the retractions, or their receiver could be granted a time beyond what it must undo.
   */
  private void retract(List<Outgoing> messages) throws RTIexception {
    Map<Integer, Moment> earliest = new TreeMap<>();
    for (Outgoing message : messages) {
      self.rti.retract(requireNonNull(handles.remove(message)));
      earliest.merge(
          message.receiver(), message.arrival(), BinaryOperator.minBy(Comparator.naturalOrder()));
    }
    for (Map.Entry<Integer, Moment> receiver : earliest.entrySet()) {
      couplings.wake(receiver.getKey(), receiver.getValue());
    }
  }
}

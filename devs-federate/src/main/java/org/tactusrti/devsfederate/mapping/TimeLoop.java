package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.function.Supplier;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Simulator;

/**
 * Keeps the simulator in step with the federation: a grant, its messages, its rounds, and again.
 */
final class TimeLoop {
  private final Membership membership;
  private final RTIambassador rti;
  private final Callbacks callbacks;
  private final HLAfloat64TimeFactory times;
  private final Simulator simulator;
  private final Inbound inbound;
  private final Outbound outbound;
  private final Pace pace;

  TimeLoop(
      Membership membership,
      HLAfloat64TimeFactory times,
      Simulator simulator,
      Inbound inbound,
      Outbound outbound,
      Pace pace) {
    this.membership = membership;
    this.rti = membership.rti;
    this.callbacks = membership.callbacks;
    this.times = times;
    this.simulator = simulator;
    this.inbound = inbound;
    this.outbound = outbound;
    this.pace = pace;
  }

  /**
   * Constraint comes before the subscriptions, so that no timestamped message comes in receive
   * order; regulation comes last, so that whoever sees it can count on the rest.
   */
  void prepare() throws RTIexception, InterruptedException {
    rti.enableTimeConstrained();
    awaitGrant(() -> "time constraint");
    inbound.subscribe();
    outbound.publish();
    rti.enableTimeRegulation(times.makeInterval(pace.lookahead()));
    awaitGrant(() -> "time regulation");
  }

  Outcome run() throws RTIexception, InterruptedException {
    double start = callbacks.time;
    if (start > pace.end()) {
      throw new IllegalStateException(
          "the federation is at time " + start + " already, past the end time " + pace.end());
    }
    // The first request is for the start itself, to collect what was sent before the run began.
    double now = advance(start);
    while (true) {
      if (now <= pace.end()) {
        inbound.feed(now < Double.MAX_VALUE ? now : Double.POSITIVE_INFINITY);
        runRounds(now);
      }
      if (pace.isOver(now)) {
        return simulator.finish(Double.isFinite(pace.end()) ? pace.end() : simulator.time());
      }
      now = advance(pace.request(now, simulator.next().time()));
    }
  }

  private double advance(double time) throws RTIexception, InterruptedException {
    if (pace.instant()) {
      rti.nextMessageRequestAvailable(times.makeTime(time));
    } else {
      rti.nextMessageRequest(times.makeTime(time));
    }
    awaitGrant(
        () ->
            "a message or a grant to time " + time + "; \"tactus status\" shows who holds it back");
    return callbacks.time;
  }

  private void awaitGrant(Supplier<String> what) throws RTIexception, InterruptedException {
    callbacks.timePending = true;
    membership.await(
        () -> {
          outbound.answerRequests();
          return !callbacks.timePending;
        },
        what);
  }

  /** Only a federate that joined late has rounds before the granted time. */
  private void runRounds(double now) throws RTIexception, InterruptedException {
    while (simulator.next().time() <= now) {
      simulator.step();
      for (Outbound.Departure departure; (departure = outbound.poll()) != null; ) {
        if (departure.arrival() < now + pace.lookahead()) {
          throw departure
              .mapping()
              .fault(
                  "the model sends for time %s, but the federation had reached %s when it joined; start the federates together, with a synchronization point"
                      .formatted(departure.arrival(), now));
        }
        departure
            .channel()
            .send(departure.value(), times.makeTime(pace.stamp(now, departure.arrival())));
      }
    }
  }
}

package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devsfederate.session.RtiSession;

/**
 * Keeps the simulator in step with the federation. After each grant it feeds the model the messages
 * that came, runs the rounds up to the granted time, and asks for the next.
 */
final class TimeLoop {
  private final RtiSession session;
  private final RTIambassador rti;
  private final MappedCallbacks callbacks;
  private final HLAfloat64TimeFactory times;
  private final Simulator simulator;
  private final Inbound inbound;
  private final Outbound outbound;
  private final AdvancePolicy policy;

  /**
   * Outputs wait here until their round is over, so that a fault in sending is not taken for the
   * model's.
   */
  private final Queue<Outbound.PendingOutput> pendingOutputs = new ArrayDeque<>();

  TimeLoop(
      RtiSession session,
      MappedCallbacks callbacks,
      HLAfloat64TimeFactory times,
      Simulator simulator,
      Inbound inbound,
      Outbound outbound,
      AdvancePolicy policy) {
    this.session = session;
    this.rti = session.rti;
    this.callbacks = callbacks;
    this.times = times;
    this.simulator = simulator;
    this.inbound = inbound;
    this.outbound = outbound;
    this.policy = policy;
    outbound.forEachChannel(
        (mapping, channel) ->
            simulator.listen(
                (Output<?>) mapping.port(),
                (value, arrival) ->
                    pendingOutputs.add(
                        new Outbound.PendingOutput(mapping, channel, value, arrival.time()))));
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
    rti.enableTimeRegulation(times.makeInterval(policy.lookahead()));
    awaitGrant(() -> "time regulation");
  }

  Outcome run() throws RTIexception, InterruptedException {
    double start = callbacks.grantedTime();
    if (start > policy.end()) {
      throw new IllegalStateException(
          "the federation is at time " + start + " already, past the end time " + policy.end());
    }
    // The first request is for the start itself, to collect what was sent before the run began.
    double now = advance(start);
    while (true) {
      if (now <= policy.end()) {
        double unstamped = now < Double.MAX_VALUE ? now : Double.POSITIVE_INFINITY;
        inbound.feed((mapping, value, stamp) -> inject(mapping, value, stamp.orElse(unstamped)));
        runRounds(now);
      }
      if (policy.isOver(now)) {
        return simulator.finish(Double.isFinite(policy.end()) ? policy.end() : simulator.time());
      }
      now = advance(policy.request(now, simulator.next().time()));
    }
  }

  @SuppressWarnings("unchecked") // The translation has checked the value against the port's type.
  private void inject(Mapping mapping, Object value, double time) {
    if (time == Double.POSITIVE_INFINITY) {
      throw mapping.fault(
          "a message came in receive order while the model was passive, and no later time was granted for it; set receiveOrderStep, or send it in timestamp order");
    }
    simulator.inject((Input<Object>) mapping.port(), value, time);
  }

  private double advance(double time) throws RTIexception, InterruptedException {
    if (policy.instant()) {
      rti.nextMessageRequestAvailable(times.makeTime(time));
    } else {
      rti.nextMessageRequest(times.makeTime(time));
    }
    awaitGrant(
        () ->
            "a message or a grant to time " + time + "; \"tactus status\" shows who holds it back");
    return callbacks.grantedTime();
  }

  private void awaitGrant(Supplier<String> what) throws RTIexception, InterruptedException {
    callbacks.pendingTimeRequests++;
    session.await(
        () -> {
          outbound.answerRequests();
          return callbacks.pendingTimeRequests == 0;
        },
        what);
  }

  /** Only a federate that joined late has rounds before the granted time. */
  private void runRounds(double now) throws RTIexception, InterruptedException {
    while (simulator.next().time() <= now) {
      simulator.step();
      for (Outbound.PendingOutput pending; (pending = pendingOutputs.poll()) != null; ) {
        if (pending.arrival() < now + policy.lookahead()) {
          throw pending
              .mapping()
              .fault(
                  "the model sends for time %s, but the federation had reached %s when it joined; start the federates together, with a synchronization point"
                      .formatted(pending.arrival(), now));
        }
        pending
            .channel()
            .send(pending.value(), times.makeTime(policy.stamp(now, pending.arrival())));
      }
    }
  }
}

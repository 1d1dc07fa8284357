package org.tactusrti.devsfederate;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devsfederate.session.Progress;
import org.tactusrti.devsfederate.time.SuperdenseTime;

/**
 * Runs a round only when no earlier message can come. The DEVS protocol's two timing messages are
 * not sent: the federate announces its next event with {@code nextMessageRequest}, and the grant
 * tells it to run that event.
 *
 * <p>This also serves a hybrid run. The next event of a {@link org.tactusrti.devs.hybrid.Hybrid}
 * model is the first crossing in its window, or else the window's end. Nothing is sent before that
 * is granted, and an earlier grant brings the input that takes the continuous state back.
 */
final class ConservativeLoop implements RoundLoop {
  private final Participant self;
  private final RemoteCouplings couplings;
  private final Reporter reporter;
  private final Simulator simulator;
  private boolean begun;

  /** Whether the outputs of a round have been computed, and its transitions are still to run. */
  private boolean inRound;

  ConservativeLoop(
      Participant self, RemoteCouplings couplings, Reporter reporter, Simulator simulator) {
    this.self = self;
    this.couplings = couplings;
    this.reporter = reporter;
    this.simulator = simulator;
  }

  @Override
  public Progress step() throws RTIexception {
    if (!begun) {
      begun = true;
      requestNextRound();
    } else if (self.callbacks.pendingTimeRequests > 0) {
      reporter.reportIfLongPassive();
    } else {
      granted((SuperdenseTime) self.callbacks.time());
    }
    return Progress.WAITING;
  }

  private void granted(SuperdenseTime time) throws RTIexception {
    if (time.isFinal()) {
      reporter.reportIfPassive();
      return;
    }
    Moment round = RoundSteps.round(time);
    if (RoundSteps.isForOutputs(time)) {
      sendOutputs(round);
      return;
    }
    if (!inRound) {
      simulator.output(round);
    }
    inRound = false;
    simulator.transition();
    requestNextRound();
  }

  private void sendOutputs(Moment round) throws RTIexception {
    simulator.output(round);
    inRound = true;
    request(RoundSteps.transitions(round));
  }

  private void requestNextRound() throws RTIexception {
    Moment next = simulator.next();
    boolean passive = next.isNever() || next.time() > self.plan.until;
    reporter.update(simulator.time(), passive);
    if (passive) {
      request(RoundSteps.NEVER);
    } else if (next.time() == simulator.time() && next.round() == simulator.moment().round() + 1) {
      // No round lies between the last one and this one, so its outputs need no grant.
      sendOutputs(next);
    } else if (simulator.mayCallListeners(next)) {
      request(RoundSteps.outputs(next));
    } else {
      // No other federate depends on this round's outputs, so one grant serves both halves.
      request(RoundSteps.transitions(next));
    }
  }

  private void request(SuperdenseTime time) throws RTIexception {
    self.callbacks.pendingTimeRequests++;
    self.rti.nextMessageRequest(time);
  }

  @Override
  public void send(RemoteCouplings.Outgoing message) {
    try {
      var unused = couplings.send(message);
    } catch (RTIexception e) {
      throw new IllegalStateException(
          "cannot send to federate "
              + self.plan.federates().get(message.receiver())
              + ": "
              + e.getMessage(),
          e);
    }
    reporter.countSent(message.receiver());
  }

  @Override
  public void receive(
      int sender, Output<?> source, Object value, Moment arrival, MessageRetractionHandle handle) {
    simulator.deliver(source, value, arrival);
    reporter.countReceived(sender);
  }

  @Override
  public void retracted(MessageRetractionHandle handle) {
    throw new IllegalStateException("it was retracted after its time had been granted");
  }

  @Override
  public Rollbacks rollbacks() {
    return Rollbacks.NONE;
  }
}

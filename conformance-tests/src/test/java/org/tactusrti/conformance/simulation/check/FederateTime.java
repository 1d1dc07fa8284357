package org.tactusrti.conformance.simulation.check;

import org.jspecify.annotations.Nullable;
import org.tactusrti.testkit.check.AdvanceService;
import org.tactusrti.testkit.check.TimeEdge;

/** Where one federate of an object simulation stands in time, by its calls and callbacks. */
public final class FederateTime {
  double time;
  double lookahead;
  boolean wantsToRegulate;
  boolean regulating;
  boolean wantsConstraint;
  boolean constrained;
  @Nullable AdvanceService request;
  double requested;

  /** The time due in the grant, as far as deliveries have shown it. */
  double target;

  /** The earliest that it may still receive in timestamp order. */
  TimeEdge past = TimeEdge.at(0);

  /** In a flush, the number of the last message that was surely queued when it began. */
  int flushesUpTo;

  /** Whether its request was pending in a save that has been restored. */
  boolean restored;

  FederateTime copy() {
    FederateTime copy = new FederateTime();
    copy.time = time;
    copy.lookahead = lookahead;
    copy.wantsToRegulate = wantsToRegulate;
    copy.regulating = regulating;
    copy.wantsConstraint = wantsConstraint;
    copy.constrained = constrained;
    copy.request = request;
    copy.requested = requested;
    copy.target = target;
    copy.past = past;
    copy.flushesUpTo = flushesUpTo;
    return copy;
  }

  public double time() {
    return time;
  }

  public boolean isRegulating() {
    return regulating;
  }

  public boolean isConstrained() {
    return constrained;
  }

  public boolean wantsConstraint() {
    return wantsConstraint;
  }

  public boolean isIdle() {
    return request == null && !wantsToRegulate && !wantsConstraint;
  }

  /** The least timestamp that it may send. Only a message above it can be retracted (8.21). */
  public double earliestStamp() {
    return (request == null ? time : requested) + lookahead;
  }

  public void askedToRegulate(double newLookahead) {
    wantsToRegulate = true;
    lookahead = newLookahead;
  }

  public void askedForConstraint() {
    wantsConstraint = true;
  }

  /** Whether other federates' grants may rely on no message waking it before its requested time. */
  boolean promisesToWait() {
    return regulating && constrained && request != null && request.isNextMessage();
  }
}

package org.tactusrti.testkit.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state that the standard prescribes for one federate. Its methods are told each call that
 * succeeded and each callback, and throw {@link AssertionError} at a callback that breaks a rule.
 */
public final class CheckedFederate {
  private final TimeChecker checker;
  final String name;
  private final Map<CheckedFederate, Integer> lastFrom = new HashMap<>();
  final ExpectedMessages timestamped = new ExpectedMessages(lastFrom);

  /** Messages sent without a timestamp. */
  final ExpectedMessages untimed = new ExpectedMessages(lastFrom);

  private boolean asynchronous;
  boolean subscribed;
  boolean crashed;

  double time;
  double lookahead;
  boolean wantsToRegulate;
  boolean wantsConstraint;
  boolean constrained;

  /** The earliest it may send; null while it does not regulate. */
  @Nullable TimeEdge floor;

  /** The earliest it may still receive, given what it has been granted and delivered. */
  TimeEdge past = TimeEdge.at(0);

  @Nullable AdvanceService request;
  private double requested;

  /** The time due in the grant, as far as deliveries have shown it. */
  double target;

  private @Nullable CheckedMessage lastInOrder;

  /** The time of a scheduled save, if the federate has been constrained ever since; or else NaN. */
  private double heldBy = Double.NaN;

  CheckedFederate(TimeChecker checker, String name) {
    this.checker = checker;
    this.name = name;
  }

  // What the federate may do

  public double time() {
    return time;
  }

  public boolean isRegulating() {
    return floor != null;
  }

  public boolean isConstrained() {
    return constrained;
  }

  public boolean isAdvancing() {
    return request != null;
  }

  public boolean isIdle() {
    return request == null && !wantsToRegulate && !wantsConstraint;
  }

  public boolean mayAskToRegulate() {
    return request == null && !wantsToRegulate && floor == null;
  }

  public boolean mayAskForConstraint() {
    return request == null && !wantsConstraint && !constrained;
  }

  /** The time at which the timestamps that it may now send begin. */
  public double earliestStamp() {
    return sendEdge().time();
  }

  private TimeEdge sendEdge() {
    TimeEdge now = requireNonNull(floor);
    return request == null
        ? now
        : now.later(new TimeEdge(requested, request.isStrict()).plus(lookahead));
  }

  public boolean mayRetract(CheckedMessage message) {
    return floor != null && !message.retracted && message.stamp > earliestStamp();
  }

  // Calls

  public void subscribed() {
    subscribed = true;
    checker.unrouted().forEach(message -> expectedFor(message).expect(message, false));
  }

  public void unsubscribing() {
    subscribed = false;
    timestamped.excuse();
    untimed.excuse();
  }

  ExpectedMessages expectedFor(CheckedMessage message) {
    return Double.isNaN(message.stamp) ? untimed : timestamped;
  }

  public void asynchronous(boolean enabled) {
    asynchronous = enabled;
  }

  /** The RTI accepted a reliable message without a timestamp. */
  public CheckedMessage chatted() {
    return checker.post(this, Double.NaN, true);
  }

  public void askedToRegulate(double newLookahead) {
    wantsToRegulate = true;
    lookahead = checker.noted(newLookahead);
  }

  public void stoppedRegulating() {
    floor = null;
  }

  public void modifiedLookahead(double newLookahead) {
    lookahead = checker.noted(newLookahead);
    promise(TimeEdge.at(time));
  }

  public void askedForConstraint() {
    wantsConstraint = true;
    checker.causality.constrained(name, true);
  }

  public void stoppedBeingConstrained() {
    constrained = false;
    checker.causality.constrained(name, false);
    heldBy = Double.NaN;
    promiseWhatIsCertain();
  }

  public void requested(AdvanceService kind, double when) {
    request = kind;
    requested = when;
    target = when;
    lastInOrder = null;
    promiseWhatIsCertain();
  }

  private void promiseWhatIsCertain() {
    if (request != null
        && (!constrained || request == AdvanceService.TAR || request == AdvanceService.TARA)) {
      promise(new TimeEdge(target, request.isStrict()));
    }
  }

  private void promise(TimeEdge position) {
    if (floor != null) {
      floor = floor.later(position.plus(lookahead));
    }
  }

  /**
   * The RTI accepted a timestamp-order message, whose payload is {@link TimeChecker#nextNumber}.
   */
  public CheckedMessage sent(double stamp, boolean reliable) {
    require(
        sendEdge().admits(stamp),
        () -> "was let send at " + stamp + ", though it promised " + sendEdge());
    checker.requireClearOfPasts(this, TimeEdge.at(stamp));
    return checker.post(this, stamp, reliable);
  }

  public void refused(double stamp) {
    require(
        !sendEdge().admits(stamp),
        () -> "was not let send at " + stamp + ", though it promised only " + sendEdge());
  }

  public void retracted(CheckedMessage message) {
    message.retracted = true;
  }

  // Callbacks

  public void received(CheckedMessage message, double stamp, boolean inTimestampOrder) {
    require(stamp == message.stamp, () -> "received " + message + " stamped " + stamp);
    require(
        timestamped.deliver(message),
        () -> "received " + message + " twice, or without being sent it");
    require(
        inTimestampOrder == constrained, () -> "received " + message + " in the wrong order type");
    if (message.reliable) {
      checker.causality.received(name, message.number);
    }
    if (!inTimestampOrder) {
      return;
    }
    require(
        request != null || wantsToRegulate, () -> "received " + message + " while not advancing");
    require(past.admits(stamp), () -> "received " + message + " in its past, which ends " + past);
    if (request == AdvanceService.FQR) {
      target = Math.min(target, stamp);
      return;
    }
    require(!message.isSurelyRetracted(), () -> "received " + message + ", which was retracted");
    if (request != null) {
      require(stamp <= target, () -> "received " + message + " in an advance to " + target);
      target = request.isNextMessage() ? stamp : target;
      if (request.isStrict() && message.reliable) {
        CheckedMessage last = lastInOrder;
        require(
            last == null || last.precedes(message), () -> "received " + message + " after " + last);
        lastInOrder = message;
      }
    }
    pass(TimeEdge.at(stamp));
  }

  public void receivedChat(CheckedMessage message) {
    require(
        untimed.deliver(message), () -> "received " + message + " twice, or without being sent it");
    require(
        takesChats() || wantsToRegulate,
        () -> "received " + message + " while constrained and not advancing");
    require(
        untimed
            .owed()
            .noneMatch(
                other -> other.sender.equals(message.sender) && other.number < message.number),
        () -> "received " + message + " ahead of an earlier one");
    checker.causality.received(name, message.number);
  }

  boolean takesChats() {
    return !constrained || asynchronous || request != null;
  }

  public void askedToRetract(CheckedMessage message) {
    require(timestamped.askBack(message), () -> "was wrongly asked to retract " + message);
  }

  public void granted(double when) {
    AdvanceService kind = request;
    require(kind != null, () -> "was granted " + when + " unasked");
    boolean flushed = kind == AdvanceService.FQR && constrained;
    require(
        flushed ? time <= when && when <= target : when == target,
        () -> "was granted " + when + " in a " + kind + " from " + time + " to " + target);
    TimeEdge position = new TimeEdge(when, requireNonNull(kind).isStrict());
    request = null;
    time = when;
    promise(position);
    if (constrained) {
      pass(flushed ? checker.justBefore(when) : position);
    }
    checker.requireNoneMaySendIntoAPast();
  }

  public void regulationEnabled(double when) {
    require(wantsToRegulate && when >= time, () -> "was made a regulator at " + when);
    wantsToRegulate = false;
    time = when;
    floor = TimeEdge.at(when).plus(lookahead);
    if (constrained) {
      pass(checker.justBefore(when));
    }
    checker.requireNoneMaySendIntoAPast();
  }

  public void constraintEnabled(double when) {
    require(wantsConstraint && when == time, () -> "was constrained at " + when);
    wantsConstraint = false;
    constrained = true;
    past = TimeEdge.at(0);
    pass(checker.justBefore(when));
    checker.requireNoneMaySendIntoAPast();
  }

  /**
   * A constrained federate is told to save only while it advances. If the save has a time, it must
   * first have received every message up to that time.
   */
  public void toldToSave(double when) {
    require(
        !constrained || request != null || wantsToRegulate,
        () -> "was told to save while constrained and not advancing");
    if (constrained && heldBy == when) {
      require(
          time <= when && (time < when || past.admits(when)),
          () -> "was told to save at " + when + " when it was at " + time);
      timestamped
          .owed()
          .filter(message -> message.stamp <= when)
          .findAny()
          .ifPresent(
              message ->
                  require(
                      false,
                      () -> "was told to save at " + when + " before it received " + message));
    }
  }

  /** A save has been requested; its time is NaN if it has none. */
  public void saveScheduled(double when) {
    heldBy = constrained && past.admits(when) ? when : Double.NaN;
  }

  /**
   * The GALT algorithm gave up. Only one that advances by lookaheads may do so, and only if some
   * lookahead is very small.
   */
  public void failed(String reason) {
    require(
        checker.excusesFailure() && request != null && request.isNextMessage(),
        () -> "was failed: " + reason);
  }

  private void pass(TimeEdge position) {
    past = past.later(position);
    checker.passed(past);
    timestamped
        .owed()
        .filter(message -> !past.admits(message.stamp))
        .findAny()
        .ifPresent(
            message ->
                require(false, () -> "was taken to " + past + " before it received " + message));
  }

  void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw new AssertionError(name + " " + otherwise.get());
    }
  }
}

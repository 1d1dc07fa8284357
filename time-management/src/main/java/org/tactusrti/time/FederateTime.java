package org.tactusrti.time;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltMember;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.time.galt.Timeline;

/**
 * TIME for one joined federate: the time management services and their rules.
 *
 * <p>Nothing is decided ahead of the federate. {@link #poll} gives the next message or grant that
 * is safe at that moment and changes the state as it does, so the state is always the one that the
 * federate has been told.
 *
 * @param <M> the LRC's form of a message
 */
public final class FederateTime<T extends LogicalTime<T, ?>, M> {
  private final Timeline<T> timeline;
  private final BiConsumer<Lane, byte[]> toFedExec;
  private final Predicate<M> wanted;
  private final Constraint<T> constraint;
  private final Arrivals<T, M> arrivals = new Arrivals<>();
  private final GaltMember<T> member;

  private T time;
  private @Nullable Advancing<T> advancing;
  private @Nullable Regulation<T> regulation;

  /** The lookahead of a pending request to regulate. */
  private @Nullable Lookahead<T> applied;

  private @Nullable Admission<T> admission;
  private boolean asynchronous;
  private boolean counted;
  private boolean othersRegulate;

  /**
   * Starts at the initial time, neither regulating nor constrained.
   *
   * @param wanted whether the federate still has a use for a message whose turn has come
   */
  public FederateTime(
      Timeline<T> timeline,
      GaltAlgorithm algorithm,
      BiConsumer<Lane, byte[]> toFedExec,
      Predicate<M> wanted) {
    this.timeline = timeline;
    this.toFedExec = toFedExec;
    this.wanted = wanted;
    this.constraint = new Constraint<>(timeline);
    this.time = timeline.start().time();
    this.member = algorithm.member(new Host());
  }

  // Regulation and constraint

  public void enableRegulation(@Nullable LogicalTimeInterval<?> interval)
      throws InvalidLookahead,
          InTimeAdvancingState,
          RequestForTimeRegulationPending,
          TimeRegulationAlreadyEnabled {
    if (regulation != null) {
      throw new TimeRegulationAlreadyEnabled(
          "this federate already regulates; use modifyLookahead to change its lookahead");
    }
    requireNoRegulationPending();
    requireGranted();
    Lookahead<T> lookahead = timeline.lookahead(interval);
    applied = lookahead;
    send(Signal.REGULATE, out -> out.time(time).lookahead(lookahead));
  }

  public void disableRegulation() throws TimeRegulationIsNotEnabled {
    requireRegulation();
    regulation = null;
    arrivals.withdrawPetition();
    send(Signal.DEREGULATE, out -> {});
    member.changed();
  }

  public void enableConstraint()
      throws InTimeAdvancingState, RequestForTimeConstrainedPending, TimeConstrainedAlreadyEnabled {
    if (constraint.isOn()) {
      throw new TimeConstrainedAlreadyEnabled("this federate is already time-constrained");
    }
    requireNoConstraintPending();
    requireGranted();
    constraint.request();
    send(Signal.CONSTRAIN, out -> {});
  }

  public void disableConstraint() throws TimeConstrainedIsNotEnabled {
    if (!constraint.isOn()) {
      throw new TimeConstrainedIsNotEnabled("this federate is not time-constrained");
    }
    constraint.disable();
    arrivals.withdrawPetition();
    send(Signal.UNCONSTRAIN, out -> {});
    commitIfCertain();
    member.changed();
  }

  public void modifyLookahead(@Nullable LogicalTimeInterval<?> interval)
      throws TimeRegulationIsNotEnabled, InTimeAdvancingState, InvalidLookahead {
    Regulation<T> regulating = requireRegulation();
    requireGranted();
    regulating.modifyLookahead(time, timeline.lookahead(interval));
    member.changed();
  }

  public void enableAsynchronousDelivery() throws AsynchronousDeliveryAlreadyEnabled {
    if (asynchronous) {
      throw new AsynchronousDeliveryAlreadyEnabled("asynchronous delivery is already enabled");
    }
    asynchronous = true;
  }

  public void disableAsynchronousDelivery() throws AsynchronousDeliveryAlreadyDisabled {
    if (!asynchronous) {
      throw new AsynchronousDeliveryAlreadyDisabled("asynchronous delivery is already disabled");
    }
    asynchronous = false;
  }

  // Advancing

  public void advance(Advance kind, @Nullable LogicalTime<?, ?> given)
      throws InTimeAdvancingState,
          RequestForTimeRegulationPending,
          RequestForTimeConstrainedPending,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed {
    requireGranted();
    requireNoRegulationPending();
    requireNoConstraintPending();
    T requested = timeline.time(given);
    if (requested.compareTo(time) < 0) {
      throw new LogicalTimeAlreadyPassed(
          "time " + requested + " is before this federate's time " + time);
    }
    Advancing<T> request = new Advancing<>(kind, requested);
    advancing = request;
    commitIfCertain();
    if (kind == Advance.FLUSH_QUEUE && constraint.isOn()) {
      member.refresh(() -> request.refreshed = true);
    } else if (regulation != null || constraint.isOn()) {
      member.changed();
    }
  }

  /** Raises the promise at once if no message can make the grant earlier than its target. */
  private void commitIfCertain() {
    if (advancing != null && regulation != null) {
      Advance kind = advancing.kind;
      if (!constraint.isOn() || kind == Advance.TIME || kind == Advance.TIME_AVAILABLE) {
        regulation.commitTo(advancing.goal());
      }
    }
  }

  /** The next message, grant or confirmation that the federate may have, or null. */
  public @Nullable TimeEvent<T, M> poll() {
    return constraint.isOn() ? pollConstrained() : pollUnconstrained();
  }

  /** Whether {@link #poll} has something to do, though that may be only to discard a message. */
  public boolean isReady() {
    T next = arrivals.queue.next();
    if (!constraint.isOn()) {
      return (next != null && isReceivedAtOnce(next))
          || admission != null
          || advancing != null
          || mayBeConstrained();
    }
    Bound<T> goal = goal();
    if (advancing != null && advancing.kind == Advance.FLUSH_QUEUE) {
      return advancing.refreshed;
    }
    return goal != null
        && arrivals.petition() == null
        && (constraint.usable().reaches(goal) || (next != null && isSafe(next, goal)));
  }

  private @Nullable TimeEvent<T, M> pollUnconstrained() {
    for (T next; (next = arrivals.queue.next()) != null && isReceivedAtOnce(next); ) {
      M message = arrivals.queue.take().message();
      if (wanted.test(message)) {
        return new TimeEvent.Delivery<>(message, OrderType.RECEIVE, true);
      }
    }
    if (admission != null) {
      return startRegulating(admission);
    }
    if (advancing != null) {
      return grant(advancing, Bound.at(advancing.target));
    }
    if (mayBeConstrained()) {
      constraint.enable();
      return new TimeEvent.ConstraintEnabled<>(time);
    }
    return null;
  }

  /** A federate about to be constrained takes what lies in its past in receive order, first. */
  private boolean isReceivedAtOnce(T stamp) {
    return !constraint.isPending() || constraint.position().isPast(stamp);
  }

  private boolean mayBeConstrained() {
    return constraint.awaitsGalt() && constraint.usable().reaches(constraint.position());
  }

  private @Nullable TimeEvent<T, M> pollConstrained() {
    boolean flush = advancing != null && advancing.kind == Advance.FLUSH_QUEUE;
    while (isReady()) {
      Bound<T> goal = requireNonNull(goal());
      T next = arrivals.queue.next();
      if (next == null || !(flush || isSafe(next, goal))) {
        return advancing == null
            ? startRegulating(requireNonNull(admission))
            : grant(advancing, flush ? flushedTo(goal) : goal);
      }
      M message = arrivals.queue.take().message();
      if (!wanted.test(message)) {
        member.changed();
        continue;
      }
      if (advancing != null) {
        advancing.delivered(next);
      }
      if (!flush) {
        constraint.pass(requireNonNull(goal()).min(Bound.above(next)));
      }
      return new TimeEvent.Delivery<>(message, OrderType.TIMESTAMP, flush);
    }
    return null;
  }

  /** The GALT that ends the present wait. Becoming a regulator is an advance too. */
  private @Nullable Bound<T> goal() {
    if (advancing != null) {
      return advancing.goal();
    }
    return admission == null ? null : admission.goal();
  }

  /**
   * Whether a message belongs to this advance and nothing can come before it. Where the grant
   * leaves its own time available, messages at that time do not wait for their equals.
   */
  private boolean isSafe(T stamp, Bound<T> goal) {
    int order = stamp.compareTo(goal.time());
    boolean last = order == 0 || (advancing != null && advancing.kind.stopsAtMessage());
    return order <= 0 && constraint.usable().reaches(new Bound<>(stamp, goal.open() || !last));
  }

  private Bound<T> flushedTo(Bound<T> goal) {
    return goal.min(Bound.at(constraint.usable().time())).max(Bound.at(time));
  }

  private TimeEvent<T, M> grant(Advancing<T> request, Bound<T> position) {
    boolean moved = position.time().compareTo(time) > 0;
    time = position.time();
    advancing = null;
    constraint.pass(position);
    if (regulation != null) {
      regulation.commitTo(request.kind.boundAt(time));
      if (moved) {
        regulation.advanced(time);
      }
      // Any other grant is one that the last stance already promised.
      if (request.kind == Advance.FLUSH_QUEUE) {
        member.changed();
      }
    }
    return new TimeEvent.Grant<>(time);
  }

  private TimeEvent<T, M> startRegulating(Admission<T> start) {
    time = start.time();
    constraint.pass(start.goal());
    regulation = new Regulation<>(timeline, start.floor(), requireNonNull(applied));
    applied = null;
    admission = null;
    member.changed();
    return new TimeEvent.RegulationEnabled<>(time);
  }

  // Queries

  public T time() {
    return time;
  }

  public void requireRegulating() throws TimeRegulationIsNotEnabled {
    requireRegulation();
  }

  public boolean isRegulating() {
    return regulation != null;
  }

  /** Whether receive-order messages may be delivered now. */
  public boolean acceptsReceiveOrder() {
    return !constraint.isOn() || asynchronous || advancing != null || admission != null;
  }

  public LogicalTimeInterval<?> lookahead() throws TimeRegulationIsNotEnabled {
    return requireRegulation().lookahead().interval();
  }

  /** Runs {@code done} once {@link #galt} and {@link #lits} are current. */
  public void refresh(Runnable done) {
    member.refresh(done);
  }

  /** GALT, or null while no other federate regulates. */
  public @Nullable T galt() {
    return othersRegulate ? constraint.galt().time() : null;
  }

  /** The least timestamp that may still be received, or null if there can be none. */
  public @Nullable T lits() {
    T next = arrivals.next();
    if (!othersRegulate) {
      return next;
    }
    Bound<T> lits = Bound.at(constraint.galt().time());
    lits = next == null ? lits : lits.min(Bound.at(next));
    constraint.vouch(lits);
    return lits.time();
  }

  /** Visits the queued messages, in the order of their delivery. */
  public void forEachQueued(Consumer<M> action) {
    arrivals.queue.forEach(action);
  }

  /** How many best-effort messages came too late to be delivered. */
  public long dropped() {
    return arrivals.dropped();
  }

  // Sending

  /** Refuses a timestamp that a timestamp-order message may not have now. */
  public void requireSendable(T stamp) throws InvalidLogicalTime {
    Regulation<T> regulating = requireNonNull(regulation);
    Bound<T> floor = regulating.floorAt(sendPosition());
    if (floor.isPast(stamp)) {
      throw new InvalidLogicalTime(
          "timestamp "
              + stamp
              + (floor.open() ? " is not above " : " is below ")
              + floor.time()
              + " ("
              + (advancing == null ? "time " + time : "requested time " + advancing.requested)
              + " + lookahead "
              + regulating.lookahead()
              + ")");
    }
  }

  private Bound<T> sendPosition() {
    return advancing == null ? Bound.at(time) : advancing.kind.boundAt(advancing.requested);
  }

  /**
   * Notes a timestamp-order message, before it is sent.
   *
   * @return the serial below which no message of this federate can be retracted
   */
  public long sending(long serial, T stamp) {
    Regulation<T> regulating = requireNonNull(regulation);
    regulating.sent(serial, stamp);
    return Math.min(serial + 1, regulating.oldestRetractable());
  }

  /** Counts a reliable timestamp-order message or a retraction, and gives its colour. */
  public int count(T stamp) {
    return member.sending(stamp);
  }

  /** Checks and notes the retraction of a message that this federate sent. */
  public void retract(long serial, T stamp)
      throws TimeRegulationIsNotEnabled, MessageCanNoLongerBeRetracted {
    requireRegulation().retract(serial, stamp, sendPosition());
  }

  // Receiving

  /** Takes a reliable message, or returns false if it is to be delivered in receive order. */
  public boolean receive(Stamped<T, M> message, int colour) {
    if (!counted) {
      return false;
    }
    boolean queued = constraint.isOn() || constraint.isPending();
    if (queued) {
      arrivals.queue.add(message);
    }
    member.received(message.sender(), colour, message.stamp());
    return queued;
  }

  /** Takes or drops a best-effort message, or returns false if it goes in receive order. */
  public boolean receiveBestEffort(Stamped<T, M> message) {
    if (!constraint.isOn()) {
      return false;
    }
    if (constraint.isLate(message.stamp())) {
      arrivals.drop();
    } else if (regulation != null
        && advancing != null
        && advancing.hasPromisedPast(message.stamp())
        && !advancing.woken) {
      if (arrivals.petitionFor(message)) {
        member.changed();
      }
    } else {
      T next = arrivals.next();
      arrivals.queue.add(message);
      if (goal() != null && (next == null || message.stamp().compareTo(next) < 0)) {
        member.changed();
      }
    }
    return true;
  }

  /** Takes a retraction, and with it its message if that is still queued. */
  public void receiveRetraction(Stamped<T, ?> retraction, int colour) {
    arrivals.remove(retraction);
    if (counted) {
      member.received(retraction.sender(), colour, retraction.stamp());
    }
    if (goal() != null) {
      member.changed();
    }
  }

  /** Takes a message from the {@link Timekeeper}. */
  public void signal(byte[] message) {
    ControlReader<T> in = new ControlReader<>(timeline, message);
    Signal signal = Signal.read(in);
    switch (signal) {
      case ALGORITHM -> member.control(in);
      case CONSTRAIN, ENROLLED -> {
        counted |= signal == Signal.CONSTRAIN;
        constraint.acknowledge();
        if (constraint.awaitsGalt()) {
          member.changed();
        }
      }
      case UNCONSTRAIN -> counted = false;
      case HOLD -> send(Signal.HOLD, out -> out.bound(constraint.hold()));
      case RELEASE -> {
        Bound<T> floor = in.bound();
        constraint.release(floor);
        member.lower(floor);
        if (in.flag()) {
          admission = Admission.read(in);
          member.changed();
        }
      }
      case REGULATORS -> othersRegulate = in.flag();
      case REGULATE, DEREGULATE ->
          throw new IllegalArgumentException("a FedExec does not send " + signal);
    }
  }

  /** All that arrived together has been taken. */
  public void settle() {
    member.settle();
  }

  private void send(Signal signal, Consumer<ControlWriter<T>> fields) {
    toFedExec.accept(signal.lane, signal.write(timeline, fields));
  }

  // Preconditions

  private Regulation<T> requireRegulation() throws TimeRegulationIsNotEnabled {
    if (regulation == null) {
      throw new TimeRegulationIsNotEnabled(
          "this federate does not regulate; call enableTimeRegulation and wait for its callback");
    }
    return regulation;
  }

  private void requireGranted() throws InTimeAdvancingState {
    if (advancing != null) {
      throw new InTimeAdvancingState(
          "the advance to " + advancing.requested + " is pending; wait for timeAdvanceGrant");
    }
  }

  private void requireNoRegulationPending() throws RequestForTimeRegulationPending {
    if (applied != null) {
      throw new RequestForTimeRegulationPending(
          "the request to regulate is pending; wait for timeRegulationEnabled");
    }
  }

  private void requireNoConstraintPending() throws RequestForTimeConstrainedPending {
    if (constraint.isPending()) {
      throw new RequestForTimeConstrainedPending(
          "the request to be constrained is pending; wait for timeConstrainedEnabled");
    }
  }

  private final class Host implements GaltMember.Host<T> {
    @Override
    public Timeline<T> timeline() {
      return timeline;
    }

    @Override
    public Stance<T> stance() {
      return new Stance<>(
          regulation == null ? null : regulation.promise(), request(), arrivals.petition());
    }

    private Stance.@Nullable Request<T> request() {
      if (constraint.awaitsGalt()) {
        return new Stance.Request<>(constraint.position(), false, null);
      }
      Bound<T> goal = goal();
      if (!constraint.isOn()
          || goal == null
          || (advancing != null && advancing.kind == Advance.FLUSH_QUEUE)) {
        return null;
      }
      Stance.Request<T> request =
          new Stance.Request<>(
              goal, advancing != null && advancing.kind.stopsAtMessage(), arrivals.next());
      if (advancing != null && request.wakeable()) {
        advancing.promise(request.need(timeline.end()).time());
      }
      return request;
    }

    @Override
    public void send(Consumer<ControlWriter<T>> message) {
      FederateTime.this.send(Signal.ALGORITHM, message);
    }

    @Override
    public void galt(Bound<T> galt) {
      constraint.raise(galt);
    }

    @Override
    public void answer(int serial, boolean accepted) {
      Stance.Petition<T> petition = arrivals.petition();
      if (petition != null && petition.serial() == serial) {
        if (accepted) {
          requireNonNull(advancing).promised = petition.stamp();
        }
        arrivals.answer(accepted);
        member.changed();
      }
    }
  }
}

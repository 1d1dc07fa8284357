package org.tactusrti.time;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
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
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltMember;

/**
 * TIME for one joined federate: the time management services and their preconditions. What arrives
 * goes to its {@link Intake}, and what the federate may have comes from its {@link Grants}.
 *
 * @param <M> the LRC's form of a message
 */
public final class FederateTime<T extends LogicalTime<T, ?>, M> {
  private final TemporalState<T, M> state;
  private final GaltMember<T> member;
  private final Grants<T, M> grants;
  private final Intake<T, M> intake;

  /**
   * Starts at the initial time, neither regulating nor constrained.
   *
   * @param wanted whether the federate still has a use for a message whose turn has come
   * @param whenFailed hears why the algorithm has given up on a request
   */
  public FederateTime(
      Timeline<T> timeline,
      GaltAlgorithm algorithm,
      BiConsumer<Lane, byte[]> toFedExec,
      Predicate<M> wanted,
      Consumer<String> whenFailed) {
    state = new TemporalState<>(timeline, algorithm, toFedExec, whenFailed);
    member = state.member;
    grants = new Grants<>(state, wanted);
    intake = new Intake<>(state);
  }

  public Grants<T, M> grants() {
    return grants;
  }

  public Intake<T, M> intake() {
    return intake;
  }

  public Checkpoint<T, M> checkpoint() {
    return new Checkpoint<>(state);
  }

  // Regulation and constraint

  public void enableRegulation(@Nullable LogicalTimeInterval<?> interval)
      throws InvalidLookahead,
          InTimeAdvancingState,
          RequestForTimeRegulationPending,
          TimeRegulationAlreadyEnabled {
    if (state.regulation != null) {
      throw new TimeRegulationAlreadyEnabled(
          "this federate already regulates; use modifyLookahead to change its lookahead");
    }
    requireNoRegulationPending();
    requireGranted();
    state.apply(state.timeline.lookahead(interval));
  }

  public void disableRegulation() throws TimeRegulationIsNotEnabled {
    requireRegulation();
    state.regulation = null;
    state.arrivals.withdrawPetition();
    state.send(Signal.DEREGULATE, out -> {});
    member.changed();
  }

  public void enableConstraint()
      throws InTimeAdvancingState, RequestForTimeConstrainedPending, TimeConstrainedAlreadyEnabled {
    if (state.constraint.isOn()) {
      throw new TimeConstrainedAlreadyEnabled("this federate is already time-constrained");
    }
    requireNoConstraintPending();
    requireGranted();
    state.constraint.request(state.time);
    state.send(Signal.CONSTRAIN, out -> {});
  }

  public void disableConstraint() throws TimeConstrainedIsNotEnabled {
    if (!state.constraint.isOn()) {
      throw new TimeConstrainedIsNotEnabled("this federate is not time-constrained");
    }
    state.constraint.disable();
    state.arrivals.withdrawPetition();
    state.send(Signal.UNCONSTRAIN, out -> {});
    commitIfCertain();
    member.changed();
  }

  public void modifyLookahead(@Nullable LogicalTimeInterval<?> interval)
      throws TimeRegulationIsNotEnabled, InTimeAdvancingState, InvalidLookahead {
    Regulation<T> regulating = requireRegulation();
    requireGranted();
    regulating.modifyLookahead(state.time, state.timeline.lookahead(interval));
    member.changed();
  }

  public void enableAsynchronousDelivery() throws AsynchronousDeliveryAlreadyEnabled {
    if (state.asynchronous) {
      throw new AsynchronousDeliveryAlreadyEnabled("asynchronous delivery is already enabled");
    }
    state.asynchronous = true;
  }

  public void disableAsynchronousDelivery() throws AsynchronousDeliveryAlreadyDisabled {
    if (!state.asynchronous) {
      throw new AsynchronousDeliveryAlreadyDisabled("asynchronous delivery is already disabled");
    }
    state.asynchronous = false;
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
    T requested = state.timeline.time(given);
    if (requested.compareTo(state.time) < 0) {
      throw new LogicalTimeAlreadyPassed(
          "time " + requested + " is before this federate's time " + state.time);
    }
    state.advancing = new Advancing<>(kind, requested);
    commitIfCertain();
    state.announce();
  }

  /** Raises the promise at once if no message can make the grant earlier than its target. */
  private void commitIfCertain() {
    if (state.advancing != null && state.regulation != null) {
      Advance kind = state.advancing.kind;
      if (!state.constraint.isOn() || kind == Advance.TIME || kind == Advance.TIME_AVAILABLE) {
        state.regulation.commitTo(state.advancing.goal());
      }
    }
  }

  // Queries

  public T time() {
    return state.time;
  }

  public Position<T> position() {
    Advancing<T> request = state.advancing;
    return new Position<>(
        state.time,
        state.view(),
        request == null ? null : request.kind,
        request == null ? null : request.requested,
        state.applied != null,
        state.constraint.isPending(),
        state.grants);
  }

  public void requireRegulating() throws TimeRegulationIsNotEnabled {
    requireRegulation();
  }

  /** Whether a request to be constrained waits for nothing but GALT. */
  public boolean isAboutToBeConstrained() {
    return state.constraint.awaitsGalt();
  }

  public boolean isRegulating() {
    return state.regulation != null;
  }

  public boolean isConstrained() {
    return state.constraint.isOn();
  }

  public boolean isAdvancing() {
    return state.advancing != null;
  }

  public boolean isAsynchronous() {
    return state.asynchronous;
  }

  /** Whether receive-order messages may be delivered now. */
  public boolean acceptsReceiveOrder() {
    return !state.constraint.isOn()
        || state.asynchronous
        || state.advancing != null
        || state.admission != null;
  }

  public LogicalTimeInterval<?> lookahead() throws TimeRegulationIsNotEnabled {
    return requireRegulation().lookahead().interval();
  }

  /** The lookahead in force; no bytes unless it regulates. */
  public byte[] encodedLookahead() {
    return state.regulation == null
        ? new byte[0]
        : state.timeline.encode(state.regulation.lookahead());
  }

  /** Runs {@code done} once {@link #galt} and {@link #lits} are current. */
  public void refresh(Runnable done) {
    state.refresh(done);
  }

  /** GALT, or null while no other federate regulates. */
  public @Nullable T galt() {
    return state.othersRegulate ? state.constraint.galt().time() : null;
  }

  /** The least timestamp that may still be received, or null if there can be none. */
  public @Nullable T lits() {
    T next = state.arrivals.next();
    if (!state.othersRegulate) {
      return next;
    }
    Bound<T> lits = Bound.at(state.constraint.galt().time());
    lits = next == null ? lits : lits.min(Bound.at(next));
    state.constraint.vouch(lits);
    return lits.time();
  }

  /** The queued messages, in the order of their delivery. */
  public Collection<Stamped<T, M>> queued() {
    return state.arrivals.queue.all();
  }

  /** The same for one sender's. */
  public List<Stamped<T, M>> queuedFrom(int sender) {
    return state.arrivals.queue.from(sender);
  }

  public long queuedWeight() {
    return state.arrivals.queue.weight();
  }

  /** How many best-effort messages came too late to be delivered. */
  public long dropped() {
    return state.arrivals.dropped();
  }

  // Sending

  /** Refuses a timestamp that a timestamp-order message may not have now. */
  public void requireSendable(T stamp) throws InvalidLogicalTime {
    Regulation<T> regulating = requireNonNull(state.regulation);
    Bound<T> floor = regulating.floorAt(sendPosition());
    if (floor.isPast(stamp)) {
      throw new InvalidLogicalTime(
          "timestamp "
              + stamp
              + (floor.open() ? " is not above " : " is below ")
              + floor.time()
              + " ("
              + (state.advancing == null
                  ? "time " + state.time
                  : "requested time " + state.advancing.requested)
              + " + lookahead "
              + regulating.lookahead()
              + ")");
    }
  }

  private Bound<T> sendPosition() {
    return state.advancing == null
        ? Bound.at(state.time)
        : state.advancing.kind.boundAt(state.advancing.requested);
  }

  /**
   * Notes a timestamp-order message, before it is sent.
   *
   * @return the time up to which no message of this federate can be retracted
   */
  public T sending(long serial) {
    Regulation<T> regulating = requireNonNull(state.regulation);
    regulating.sent(serial);
    return regulating.promise().floor().time();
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

  // Preconditions

  private Regulation<T> requireRegulation() throws TimeRegulationIsNotEnabled {
    if (state.regulation == null) {
      throw new TimeRegulationIsNotEnabled(
          "this federate does not regulate; call enableTimeRegulation and wait for its callback");
    }
    return state.regulation;
  }

  private void requireGranted() throws InTimeAdvancingState {
    if (state.advancing != null) {
      throw new InTimeAdvancingState(
          "the advance to " + state.advancing.requested + " is pending; wait for timeAdvanceGrant");
    }
  }

  private void requireNoRegulationPending() throws RequestForTimeRegulationPending {
    if (state.applied != null) {
      throw new RequestForTimeRegulationPending(
          "the request to regulate is pending; wait for timeRegulationEnabled");
    }
  }

  private void requireNoConstraintPending() throws RequestForTimeConstrainedPending {
    if (state.constraint.isPending()) {
      throw new RequestForTimeConstrainedPending(
          "the request to be constrained is pending; wait for timeConstrainedEnabled");
    }
  }
}

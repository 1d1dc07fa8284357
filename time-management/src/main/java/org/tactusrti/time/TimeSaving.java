package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.List;
import org.tactusrti.time.galt.Lookahead;

/**
 * A federate's TIME in a save: stopping for one, and its state going out and coming back.
 *
 * @param <M> the LRC's form of a message
 */
public final class TimeSaving<T extends LogicalTime<T, ?>, M> {
  private final TemporalState<T, M> state;

  TimeSaving(TemporalState<T, M> state) {
    this.state = state;
  }

  /**
   * Grants nothing beyond {@code time} until {@link #cancelHalt}. It gives {@link TimeEvent#HALTED}
   * once {@link #reached} has been called and the federate has come to the time.
   *
   * @return false if the federate is beyond it already
   */
  public boolean haltAt(T time) {
    state.halt = new SaveStop<>(time);
    return !state.constraint.isOn() || !state.constraint.position().isPast(time);
  }

  /** Every message stamped up to the halt's time has arrived. */
  public void reached() {
    if (state.halt != null) {
      state.halt.reach();
    }
  }

  /** Halts at the first chance, whatever the time. */
  public void haltSoon() {
    state.halt = new SaveStop<>(null);
  }

  public void cancelHalt() {
    state.halt = null;
  }

  /** Leaves out best-effort messages that wait for a petition, which may always be refused. */
  public TimeSnapshot<T, M> snapshot() {
    AdvanceRequest<T> request = state.advancing;
    return new TimeSnapshot<>(
        state.time,
        state.constraint.position(),
        state.constraint.isOn(),
        state.constraint.isPending(),
        state.asynchronous,
        state.regulation == null ? null : state.regulation.snapshot(),
        state.applied,
        request == null
            ? null
            : new TimeSnapshot.Request<>(
                request.kind,
                request.requested,
                request.goal.time(),
                request.woken,
                request.promised),
        List.copyOf(state.arrivals.queue.all()));
  }

  /** Gives a new TIME a saved state. It is silent until {@link Timekeeper#restore} has run. */
  public void restore(TimeSnapshot<T, M> saved) {

    state.time = saved.time();
    state.constraint.restore(saved.position(), saved.constrained(), saved.constraintPending());
    state.counted = saved.constrained();
    state.asynchronous = saved.asynchronous();
    List<Runnable> pending = new ArrayList<>();
    Lookahead<T> applied = saved.applied();
    if (applied != null) {
      pending.add(() -> state.apply(applied));
    }
    if (saved.constraintPending()) {
      pending.add(() -> state.post(state.signal(SignalKind.CONSTRAIN)));
    }
    state.awaitingCoordinator = pending;
    state.applied = applied;
    TimeSnapshot.Regulating<T> regulating = saved.regulating();
    state.regulation = regulating == null ? null : new Regulation<>(state.timeType, regulating);
    TimeSnapshot.Request<T> request = saved.request();
    if (request != null) {
      state.advancing = new AdvanceRequest<>(request.kind(), request.requested());
      state.advancing.goal = request.kind().boundAt(request.target());
      state.advancing.woken = request.woken();
      state.advancing.promised = request.promised();
      state.advancing.restored = true;
    }
    saved.queue().forEach(state.arrivals.queue::add);
  }
}

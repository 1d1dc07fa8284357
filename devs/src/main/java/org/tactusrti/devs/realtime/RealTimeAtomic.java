package org.tactusrti.devs.realtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.ModelException;

/**
 * An atomic model of RT-DEVS. Its time advance is a window [min, max], and a state may have an
 * activity. The internal transition comes once min has passed and the activity is done; later than
 * max is a miss.
 *
 * <p>In logical time it holds for min, and its activity runs just before its output.
 */
public abstract class RealTimeAtomic extends Atomic {
  /**
   * In real time the dispatcher says when a state ends, and until then the model holds this long.
   */
  static final double UNTIL_WOKEN = Double.MAX_VALUE;

  final List<Phase> phases = new ArrayList<>();
  boolean declared;
  int piecesDone;

  private @Nullable Phase phase;
  private boolean entered;
  private @Nullable DoubleSupplier clock;

  protected RealTimeAtomic() {}

  /** Declares a state that waits. The model starts in the first state that it declares. */
  protected final Phase phase(String name, double min, double max) {
    return declare(new Phase(this, name, min, max, null));
  }

  /** Declares a state that ends once min has passed and its activity is done. */
  protected final Phase phase(String name, double min, double max, Activity activity) {
    return declare(new Phase(this, name, min, max, activity));
  }

  /** Declares a state that only an input ends. */
  protected final Phase passive(String name) {
    return phase(name, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private Phase declare(Phase added) {
    phases.add(added);
    if (phases.size() == 1) {
      enter(added);
    }
    return added;
  }

  /**
   * Sets the time advance and the activity. An input that enters no state leaves both as they were.
   */
  protected final void enter(Phase next) {
    hold(own(next));
    phase = next;
    piecesDone = 0;
    entered = true;
  }

  /** Enters a state that has no name or activity of its own. */
  protected final void holdWithin(double min, double max) {
    enter(new Phase(this, "holding", min, max, null));
  }

  private void hold(Phase in) {
    if (clock == null) {
      holdFor(in.min);
    } else {
      holdUntil(UNTIL_WOKEN);
    }
  }

  /** Whether this is the state that it last entered. */
  protected final boolean isIn(Phase state) {
    return state.equals(phase);
  }

  /** Whether the state's activity has run to its end; an input may come before. */
  protected final boolean isActivityDone() {
    return phase == null || phase.activity == null || piecesDone == phase.activity.pieces();
  }

  /** What the clock shows, in the model's units. {@link #now} is when the event was due. */
  protected final double clockTime() {
    return clock == null ? now() : clock.getAsDouble();
  }

  /**
   * In logical time, runs what is left of the activity.
   *
   * @hidden
   */
  @Override
  protected final void beforeOutput() {
    while (clock == null && !isActivityDone()) {
      Activity activity = requireNonNull(requireNonNull(phase).activity);
      try {
        activity.work().run(piecesDone++);
      } catch (Exception e) {
        throw failure(activity, now(), e);
      }
    }
  }

  ModelException failure(Activity activity, double time, Throwable cause) {
    return new ModelException(
        this,
        time,
        "activity " + activity.name() + " of state " + phase + " failed: " + cause,
        cause);
  }

  Phase own(@Nullable Phase state) {
    if (state == null || !state.model.equals(this)) {
      throw new IllegalArgumentException(
          "state " + state + " is not one that " + name() + " has declared");
    }
    return state;
  }

  /** Called before a run in real time. */
  void keepTo(DoubleSupplier modelClock) {
    boolean inPhase = current() != null;
    clock = modelClock;
    if (inPhase) {
      holdUntil(UNTIL_WOKEN);
    }
  }

  /** Before a run or in real time, its state; null if it has set a plain time advance since. */
  @Nullable Phase current() {
    return phase != null && remaining() == (clock == null ? phase.min : UNTIL_WOKEN) ? phase : null;
  }

  /** Whether it has entered a state since this was last asked. */
  boolean takeEntry() {
    boolean was = entered;
    entered = false;
    return was;
  }
}

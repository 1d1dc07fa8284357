package org.tactusrti.devs.realtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.ModelException;

/** The dispatcher's record of one RT-DEVS model: its window, its activity and its waiting input. */
final class Task {
  /** A value for one of its ports. */
  record Delivery(Input<Object> port, Object value) {}

  static final Comparator<Task> BY_RELEASE =
      Comparator.<Task>comparingLong(task -> task.releaseNanos).thenComparingInt(task -> task.rank);
  static final Comparator<Task> BY_DEADLINE =
      Comparator.<Task>comparingLong(task -> task.deadline).thenComparingInt(task -> task.rank);

  final RealTimeAtomic model;
  private final int rank;

  @Nullable Phase phase;
  double earliest;
  double latest;
  long deadline;

  /**
   * When the internal transition is due: the earliest, or the end of the activity if that is later.
   */
  double release;

  long releaseNanos;
  boolean missed;
  @Nullable ActivityPiece running;

  final List<Delivery> inputs = new ArrayList<>();
  double inputTime;

  Task(RealTimeAtomic model, int rank) {
    this.model = model;
    this.rank = rank;
    this.phase = model.current();
  }

  /**
   * Counts the window from when the transition was due, not from when it came, so nothing drifts.
   */
  void open(Phase entered, double from, TimeScale timeScale) {
    phase = entered;
    earliest = timeScale.after(from, entered.min);
    latest = timeScale.after(from, entered.max);
    deadline = timeScale.nanosAt(latest);
    release = earliest;
    releaseNanos = timeScale.nanosAt(earliest);
    missed = false;
  }

  /** The activity, while some of it is left. */
  @Nullable Activity work() {
    Activity activity = phase == null ? null : phase.activity;
    return activity != null && model.piecesDone < activity.pieces() ? activity : null;
  }

  /** Holds a model to the successors that it has declared, on which an analysis may rest. */
  void requireDeclared(@Nullable Phase next, Function<Phase, List<Phase>> allowed, double time) {
    if (model.declared && phase != null && (next == null || !allowed.apply(phase).contains(next))) {
      throw new ModelException(
          model,
          time,
          "it goes from state %s to %s, but has declared only %s for that transition"
              .formatted(phase, next == null ? "none" : next, allowed.apply(phase)),
          null);
    }
  }
}

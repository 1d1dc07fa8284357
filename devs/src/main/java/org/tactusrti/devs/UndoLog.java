package org.tactusrti.devs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is needed to undo the rounds that are not yet committed. It holds back their trace
 * until they are.
 */
final class UndoLog {
  /** One round. */
  static final class SavedRound {
    final Moment moment;
    final Kernel.Checkpoint before;
    final List<Atomic> models = new ArrayList<>(2);
    final List<Runnable> undoing = new ArrayList<>(2);
    private final List<Event> events = new ArrayList<>(1);

    private SavedRound(Moment moment, Kernel.Checkpoint before) {
      this.moment = moment;
      this.before = before;
    }
  }

  private final Deque<SavedRound> savedRounds = new ArrayDeque<>();
  private final @Nullable Consumer<Event> trace;
  private Moment committed = new Moment(0, 0);

  UndoLog(@Nullable Consumer<Event> trace) {
    this.trace = trace;
  }

  void begin(Moment moment, Kernel.Checkpoint before) {
    savedRounds.add(new SavedRound(moment, before));
  }

  void save(Atomic model) {
    SavedRound savedRound = savedRounds.getLast();
    savedRound.undoing.add(Snapshot.of(model));
    savedRound.models.add(model);
  }

  /** What happens outside any round, before the first and after the last, is never undone. */
  void onUndo(Runnable step) {
    if (!savedRounds.isEmpty()) {
      savedRounds.getLast().undoing.add(step);
    }
  }

  void trace(Event event) {
    savedRounds.getLast().events.add(event);
  }

  int size() {
    return savedRounds.size();
  }

  /** Restores what the rounds from this one on have saved, and gives them, latest first. */
  List<SavedRound> undo(Moment from) {
    if (from.compareTo(committed) < 0) {
      throw new IllegalArgumentException(
          "cannot roll back to " + from + ": all before " + committed + " is committed");
    }
    List<SavedRound> undone = new ArrayList<>();
    while (!savedRounds.isEmpty() && savedRounds.getLast().moment.compareTo(from) >= 0) {
      SavedRound savedRound = savedRounds.removeLast();
      for (int i = savedRound.undoing.size() - 1; i >= 0; i--) {
        savedRound.undoing.get(i).run();
      }
      undone.add(savedRound);
    }
    return undone;
  }

  void commit(Moment before) {
    committed = before.compareTo(committed) > 0 ? before : committed;
    while (!savedRounds.isEmpty() && savedRounds.getFirst().moment.compareTo(before) < 0) {
      SavedRound savedRound = savedRounds.removeFirst();
      if (trace != null) {
        savedRound.events.forEach(trace);
      }
    }
  }
}

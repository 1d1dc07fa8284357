package org.tactusrti.devs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to undo the rounds that are not yet committed, and their trace, which waits for
 * that.
 */
final class Journal {
  /** One round. */
  static final class Page {
    final Moment moment;
    final Kernel.Mark before;
    final List<Atomic> models = new ArrayList<>(2);
    final List<Runnable> undoing = new ArrayList<>(2);
    private final List<Event> events = new ArrayList<>(1);

    private Page(Moment moment, Kernel.Mark before) {
      this.moment = moment;
      this.before = before;
    }
  }

  private final Deque<Page> pages = new ArrayDeque<>();
  private final @Nullable Consumer<Event> trace;
  private Moment committed = new Moment(0, 0);

  Journal(@Nullable Consumer<Event> trace) {
    this.trace = trace;
  }

  void begin(Moment moment, Kernel.Mark before) {
    pages.add(new Page(moment, before));
  }

  void save(Atomic model) {
    Page page = pages.getLast();
    page.undoing.add(Snapshot.of(model));
    page.models.add(model);
  }

  /** What happens outside any round, before the first and after the last, is never undone. */
  void onUndo(Runnable step) {
    if (!pages.isEmpty()) {
      pages.getLast().undoing.add(step);
    }
  }

  void trace(Event event) {
    pages.getLast().events.add(event);
  }

  int size() {
    return pages.size();
  }

  /** Restores what the rounds from this one on have saved, and gives them, latest first. */
  List<Page> undo(Moment from) {
    if (from.compareTo(committed) < 0) {
      throw new IllegalArgumentException(
          "cannot roll back to " + from + ": all before " + committed + " is committed");
    }
    List<Page> undone = new ArrayList<>();
    while (!pages.isEmpty() && pages.getLast().moment.compareTo(from) >= 0) {
      Page page = pages.removeLast();
      for (int i = page.undoing.size() - 1; i >= 0; i--) {
        page.undoing.get(i).run();
      }
      undone.add(page);
    }
    return undone;
  }

  void commit(Moment before) {
    committed = before.compareTo(committed) > 0 ? before : committed;
    while (!pages.isEmpty() && pages.getFirst().moment.compareTo(before) < 0) {
      Page page = pages.removeFirst();
      if (trace != null) {
        page.events.forEach(trace);
      }
    }
  }
}

package org.tactusrti.devs.realtime;

import static java.util.Objects.requireNonNull;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the RT-DEVS models in order of urgency, both for their next transition and for getting a
 * worker.
 */
final class TaskQueues {
  private final NavigableSet<Task> waiting = new TreeSet<>(Task.BY_RELEASE);
  private final NavigableSet<Task> due = new TreeSet<>(Task.BY_DEADLINE);

  /**
   * The tasks with an activity to finish. Those of them that need a worker are also in {@code
   * ready}.
   */
  private final NavigableSet<Task> working = new TreeSet<>(Task.BY_DEADLINE);

  private final NavigableSet<Task> ready = new TreeSet<>(Task.BY_DEADLINE);

  void add(Task task) {
    if (task.work() != null) {
      working.add(task);
      ready.add(task);
    } else if (task.phase != null && !task.phase.isPassive()) {
      waiting.add(task);
    }
  }

  /** Must be called before a task's times change, because the queues are sorted by them. */
  void remove(Task task) {
    waiting.remove(task);
    due.remove(task);
    working.remove(task);
    ready.remove(task);
  }

  /** Of the transitions that are due by then, the one with the earliest deadline. */
  @Nullable Task firstDue(long nanos) {
    while (nextRelease() <= nanos) {
      due.add(requireNonNull(waiting.pollFirst()));
    }
    return due.isEmpty() ? null : due.first();
  }

  long nextRelease() {
    return waiting.isEmpty() ? TimeScale.NEVER : waiting.first().releaseNanos;
  }

  @Nullable Task firstWorking() {
    return working.isEmpty() ? null : working.first();
  }

  @Nullable Task takeReady() {
    return ready.pollFirst();
  }
}

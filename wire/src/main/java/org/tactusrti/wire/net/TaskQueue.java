package org.tactusrti.wire.net;

import java.time.Duration;
import java.util.PriorityQueue;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** The tasks and timers of one {@link ServiceThread}, in the order in which they are due. */
final class TaskQueue {
  /** Longer delays are cut to this, about 70 years, so that deadlines can be compared. */
  private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE / 4);

  static final class Task implements Comparable<Task> {
    final Runnable action;
    final long deadline;
    final boolean timer;
    private final long serial;

    private Task(Runnable action, long deadline, boolean timer, long serial) {
      this.action = action;
      this.deadline = deadline;
      this.timer = timer;
      this.serial = serial;
    }

    @Override
    public int compareTo(Task other) {
      return Long.signum(
          deadline == other.deadline ? serial - other.serial : deadline - other.deadline);
    }
  }

  /** The task that is due first. A turn looks at this, and so needs no lock while none is due. */
  volatile @Nullable Task first;

  private final PriorityQueue<Task> tasks = new PriorityQueue<>();
  private long serials;
  private boolean closed;

  /**
   * Adds a task that is due now.
   *
   * @throws RejectedExecutionException if the queue is closed
   */
  synchronized void execute(Runnable action) {
    if (closed) {
      throw new RejectedExecutionException("the service has ended");
    }
    add(new Task(action, System.nanoTime(), false, serials++));
  }

  /** Adds a timer, which never runs if the queue is closed first. */
  synchronized Task schedule(Duration delay, Runnable action) {
    long nanos = (delay.compareTo(LONGEST) > 0 ? LONGEST : delay).toNanos();
    Task timer = new Task(action, System.nanoTime() + nanos, true, serials++);
    if (!closed) {
      add(timer);
    }
    return timer;
  }

  private void add(Task task) {
    tasks.add(task);
    first = tasks.peek();
  }

  synchronized void cancel(Task task) {
    tasks.remove(task);
    first = tasks.peek();
  }

  /** Removes the first task if it is due by then. Once the queue is closed, all are. */
  synchronized @Nullable Task poll(long now) {
    Task task = tasks.peek();
    if (task == null || (task.deadline - now > 0 && !closed)) {
      return null;
    }
    tasks.remove();
    first = tasks.peek();
    return task;
  }

  synchronized void close() {
    closed = true;
  }
}

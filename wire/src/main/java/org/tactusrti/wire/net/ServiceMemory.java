package org.tactusrti.wire.net;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.logging.log4j.LogManager;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.MemoryBudget;

/**
 * Keeps the frames of one {@link ServiceThread} within the memory budget. As a task, it lets the
 * paused connections ask for memory again.
 */
final class ServiceMemory implements Runnable {
  /** After queueing this much, a turn writes it, and so charges whatever the streams leave. */
  static final int MOST_UNCHARGED_BYTES = Limits.MIB;

  /** Memory may be freed on another thread, so paused connections ask again at this interval. */
  private static final Duration RETRY = Duration.ofMillis(5);

  /** After this many retries on end, the log says why senders wait. */
  private static final int QUIET_RETRIES = 1000;

  final MemoryBudget budget;
  final OutputCharge output;

  /** The weight of the frames that have been queued since the last flush. */
  long unchargedBytes;

  private final TaskQueue tasks;
  private final Set<ConnectionReader> paused = new LinkedHashSet<>();
  private int retries;
  private boolean retrying;

  ServiceMemory(MemoryBudget budget, TaskQueue tasks) {
    this.budget = budget;
    this.output = new OutputCharge(budget);
    this.tasks = tasks;
  }

  void paused(ConnectionReader reader) {
    paused.add(reader);
    if (!retrying) {
      retrying = true;
      tasks.schedule(RETRY, this);
    }
  }

  @Override
  public void run() {
    if (paused.isEmpty()) {
      retrying = false;
      retries = 0;
      return;
    }
    if (++retries == QUIET_RETRIES) {
      LogManager.getLogger(ServiceThread.class)
          .warn(
              "senders wait their turn, as {}",
              budget.refusal(MemoryBudget.Use.INPUT, "more messages"));
    }
    paused.forEach(ConnectionReader::signal);
    paused.clear();
    tasks.schedule(RETRY, this);
  }
}

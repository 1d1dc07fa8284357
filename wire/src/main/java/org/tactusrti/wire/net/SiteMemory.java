package org.tactusrti.wire.net;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.MemoryBudget;

/** Keeps the frames of one {@link Site} within the memory budget. */
final class SiteMemory {
  /** One turn decodes this much as it arrives. The rest is decoded as it is delivered. */
  private static final int DECODED_BYTES = 256 << 10;

  /** After queueing this much, a turn writes it, and so charges whatever the sockets leave. */
  private static final int UNCHARGED_BYTES = Limits.MIB;

  /** Memory may be freed on another thread, so paused connections ask again at this interval. */
  private static final Duration RETRY = Duration.ofMillis(5);

  /** After this many retries on end, the log says why senders wait. */
  private static final int QUIET_RETRIES = 1000;

  private final MemoryBudget budget;
  private final QueuedOutput output;
  private final BiConsumer<Duration, Runnable> timer;
  private final Consumer<Connection> resume;
  private final Set<Connection> paused = new LinkedHashSet<>();
  private long decoded;
  private long uncharged;
  private int retries;
  private boolean retrying;

  SiteMemory(
      MemoryBudget budget, BiConsumer<Duration, Runnable> timer, Consumer<Connection> resume) {
    this.budget = budget;
    this.output = new QueuedOutput(budget);
    this.timer = timer;
    this.resume = resume;
  }

  void adopt(Connection connection) {
    connection.chargeTo(budget, output);
  }

  boolean decodesAtOnce(int bytes) {
    decoded += bytes;
    return decoded <= DECODED_BYTES && !budget.isExhausted();
  }

  void queued(int bytes) {
    uncharged += bytes;
  }

  boolean wantsFlush() {
    return uncharged > UNCHARGED_BYTES;
  }

  void flushed() {
    uncharged = 0;
  }

  void turnEnded() {
    decoded = 0;
  }

  void paused(Connection connection) {
    paused.add(connection);
    if (!retrying) {
      retrying = true;
      timer.accept(RETRY, this::retry);
    }
  }

  private void retry() {
    if (paused.isEmpty()) {
      retrying = false;
      retries = 0;
      return;
    }
    if (++retries == QUIET_RETRIES) {
      LogManager.getLogger(Site.class)
          .warn(
              "senders wait their turn, as {}",
              budget.refusal(MemoryBudget.Use.INPUT, "more messages"));
    }
    List<Connection> due = List.copyOf(paused);
    paused.clear();
    due.forEach(resume);
    timer.accept(RETRY, this::retry);
  }
}

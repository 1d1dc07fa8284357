package org.tactusrti.rtiexec;

import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;

/** Tells whether other processes have lately been busy, from the CPU time that they use. */
final class ActivityWatch {
  /** The least time between two samples. */
  static final Duration PERIOD = Duration.ofMillis(200);

  /** How long they count as busy after a sample that says so, as a run comes in bursts. */
  static final Duration HOLD = Duration.ofSeconds(2);

  /** They are busy if they use more than one part in so many of a core. */
  private static final int PARTS = 10;

  private final LongSupplier clock;
  private final LongSupplier cpuNanos;
  private long sampledAt;
  private long used;
  private long busyUntil;

  ActivityWatch(LongSupplier clock, LongSupplier cpuNanos) {
    this.clock = clock;
    this.cpuNanos = cpuNanos;
    sampledAt = clock.getAsLong();
    busyUntil = sampledAt;
    used = cpuNanos.getAsLong();
  }

  /**
   * Watches the other processes that this one's parent has now. In a spare those include every
   * FedExec that can run beside it, since the next federation is the spare's own.
   */
  static ActivityWatch ofSiblings() {
    ProcessHandle self = ProcessHandle.current();
    List<ProcessHandle> siblings =
        self.parent().stream()
            .flatMap(ProcessHandle::children)
            .filter(child -> !child.equals(self))
            .toList();
    return new ActivityWatch(
        System::nanoTime,
        () -> siblings.stream().mapToLong(sibling -> cpuTime(sibling).toNanos()).sum());
  }

  /** The CPU time that a process has used; zero if it has ended or the system does not say. */
  static Duration cpuTime(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  boolean isBusy() {
    long now = clock.getAsLong();
    if (now - sampledAt >= PERIOD.toNanos()) {
      long total = cpuNanos.getAsLong();
      if ((total - used) * PARTS > now - sampledAt) {
        busyUntil = now + HOLD.toNanos();
      }
      used = total;
      sampledAt = now;
    }
    return busyUntil - now > 0;
  }
}

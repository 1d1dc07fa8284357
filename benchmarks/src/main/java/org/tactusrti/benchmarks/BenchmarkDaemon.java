package org.tactusrti.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.tactusrti.rtiexec.RtiExec;

/**
 * A daemon in this JVM that stands for a {@code tactus rti-exec} which has been running for a
 * while. By default that has a spare FedExec process, whose warm-up must not be part of a
 * measurement.
 */
public final class BenchmarkDaemon implements AutoCloseable {
  /** A spare has warmed up once it uses no processor time for this long. */
  private static final Duration IDLE = Duration.ofMillis(400);

  private static final Duration LONGEST_WARM_UP = Duration.ofMinutes(2);

  private final Set<ProcessHandle> knownChildren =
      new HashSet<>(ProcessHandle.current().children().toList());
  private final boolean spare;
  private final RtiExec daemon;

  /** Starts it on a free loopback port. */
  public BenchmarkDaemon(boolean spare, String links) throws IOException {
    this.spare = spare;
    this.daemon = RtiExec.builder().listen("localhost:0").spare(spare).links(links).start();
  }

  public String address() {
    return daemon.address();
  }

  /** What has carried the messages of its one federation. */
  public Traffic traffic() throws IOException {
    return Traffic.of(daemon);
  }

  /** Returns when a new spare, if the daemon keeps one, is ready for the next federation. */
  public void awaitSpare() throws IOException, InterruptedException {
    if (!spare) {
      return;
    }
    long start = System.nanoTime();
    Optional<Duration> before = Optional.empty();
    while (System.nanoTime() - start < LONGEST_WARM_UP.toNanos()) {
      Thread.sleep(IDLE.toMillis());
      Optional<ProcessHandle> process =
          ProcessHandle.current().children().filter(p -> !knownChildren.contains(p)).findAny();
      Optional<Duration> used = process.map(p -> p.info().totalCpuDuration().orElse(Duration.ZERO));
      if (process.isPresent() && used.equals(before)) {
        knownChildren.add(process.get());
        return;
      }
      before = used;
    }
    throw new IOException(
        "no spare FedExec was ready after "
            + LONGEST_WARM_UP.toSeconds()
            + " s; measure without one, with --no-spare");
  }

  @Override
  public void close() {
    daemon.close();
  }
}

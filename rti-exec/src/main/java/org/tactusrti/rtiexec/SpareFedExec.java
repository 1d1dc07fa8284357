package org.tactusrti.rtiexec;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.net.ServiceThread;
import org.tactusrti.wire.proto.Create;

/**
 * Keeps one FedExec process started ahead, and gives it the next federation.
 *
 * <p>Starting and warming up a process takes a few seconds of CPU time, which a federation that has
 * just begun would miss. So the next spare waits until the newest federation has lost its last
 * member, has ended, or has gone quiet. Its {@link WarmUp} then pauses whenever a FedExec is busy.
 * All methods run on the directory's thread.
 */
final class SpareFedExec implements Execution.Starter {
  /** A FedExec is quiet if it uses no more than {@link #QUIET_CPU} in one such period. */
  private static final Duration PERIOD = Duration.ofSeconds(4);

  private static final Duration QUIET_CPU = Duration.ofMillis(80);

  /** After so many periods the next spare starts, however busy the newest federation is. */
  private static final int MOST_PERIODS = 15;

  /** After so many spares in a row have died, there is none until the next federation. */
  static final int MOST_DEATHS = 3;

  private static final Duration RESTART_DELAY = Duration.ofSeconds(1);

  private final FedExecLauncher launcher;
  private final List<Path> plugins;
  private final ServiceThread serviceThread;
  private @Nullable ProcessExecution spare;

  /** The state of the plug-ins' files when the spare started. */
  private List<String> pluginVersions = List.of();

  /** The process of the newest federation, while the next spare waits for it. */
  private @Nullable ProcessExecution newest;

  private int deaths;

  SpareFedExec(FedExecLauncher launcher, List<Path> plugins, ServiceThread serviceThread) {
    this.launcher = launcher;
    this.plugins = plugins;
    this.serviceThread = serviceThread;
  }

  /** Starts a spare, unless there is one or it is too early. */
  void replenish() {
    if (spare == null && newest == null) {
      try {
        pluginVersions = PluginPath.versions(plugins);
        ProcessExecution started = launcher.launch(true);
        spare = started;
        var unused =
            started
                .ended()
                .thenRunAsync(
                    () -> serviceThread.after(RESTART_DELAY, () -> ended(started)), serviceThread);
      } catch (Refused e) {
        LogManager.getLogger(RtiExec.class).warn("there is no spare FedExec: {}", e.getMessage());
      }
    }
  }

  private void ended(ProcessExecution process) {
    if (process.equals(spare)) {
      spare = null;
      boolean again = ++deaths < MOST_DEATHS;
      LogManager.getLogger(RtiExec.class)
          .warn(
              "the spare FedExec process has ended; {}",
              again
                  ? "starting another"
                  : "there will be none until a federation has been created");
      if (again) {
        replenish();
      }
    }
  }

  @Override
  public CompletableFuture<Execution> start(Create create) {
    ProcessExecution process;
    try {
      process = take();
    } catch (Refused e) {
      return CompletableFuture.failedFuture(e);
    }
    newest = process;
    deaths = 0;
    CompletableFuture<Execution> created = process.create(create);
    var unused = process.vacated().thenRunAsync(() -> stopWaitingFor(process), serviceThread);
    awaitQuiet(process, Duration.ZERO, MOST_PERIODS);
    return created;
  }

  private ProcessExecution take() throws Refused {
    ProcessExecution ready = spare;
    spare = null;
    if (ready != null) {
      // A JVM keeps the jars that it has opened, so it would not see a plug-in's new version.
      if (ready.isAlive() && pluginVersions.equals(PluginPath.versions(plugins))) {
        return ready;
      }
      ready.discard();
    }
    return launcher.launch(false);
  }

  private void awaitQuiet(ProcessExecution process, Duration usedBefore, int periodsLeft) {
    serviceThread.after(
        PERIOD,
        () -> {
          Duration used = process.cpuTime();
          if (periodsLeft <= 1 || used.minus(usedBefore).compareTo(QUIET_CPU) <= 0) {
            stopWaitingFor(process);
          } else if (process.equals(newest)) {
            awaitQuiet(process, used, periodsLeft - 1);
          }
        });
  }

  private void stopWaitingFor(ProcessExecution process) {
    if (process.equals(newest)) {
      newest = null;
      replenish();
    }
  }
}

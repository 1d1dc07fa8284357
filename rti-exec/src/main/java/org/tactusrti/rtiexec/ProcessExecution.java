package org.tactusrti.rtiexec;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.ProcessAnswer;
import org.tactusrti.wire.proto.ProcessCommand;
import org.tactusrti.wire.proto.ProcessSettings;
import org.tactusrti.wire.proto.Refusal;

/** A FedExec in a process of its own, which runs {@link FedExecProcess}. */
final class ProcessExecution implements Execution {
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(3);

  private static final Duration ANSWER_PATIENCE = Duration.ofMinutes(2);

  /**
   * A timeout is split into this many waits, so that a pause of the daemon itself uses up only one.
   */
  private static final int WAITS = 10;

  private final Process process;
  private final ProcessChannel channel;

  /** Talks to the process, so that the directory's thread never waits for it. */
  private final ScheduledExecutorService requestThread;

  /** The answers that have been read. An empty entry says that the process has ended. */
  private final BlockingQueue<Optional<ProcessAnswer>> replies = new LinkedBlockingQueue<>();

  private final CompletableFuture<Void> vacated = new CompletableFuture<>();
  private final Duration silence;
  private Federation federation = Federation.getDefaultInstance();

  /** Takes charge of a process that has just started, and tells it its settings. */
  ProcessExecution(Process process, ProcessSettings settings) {
    this.process = process;
    this.silence = Duration.ofMillis(settings.getLimits().getSilenceMillis());
    this.channel = new ProcessChannel(process.getInputStream(), process.getOutputStream());
    this.requestThread =
        Executors.newSingleThreadScheduledExecutor(task -> thread(task, "requests"));
    thread(this::listen, "output").start();
    requestThread.execute(() -> channel.write(ProcessCommand.newBuilder().setSettings(settings)));
    var unused = process.onExit().thenRun(requestThread::shutdown);
  }

  private Thread thread(Runnable task, String job) {
    Thread thread = new Thread(task, "tactus-fed-exec-" + process.pid() + "-" + job);
    thread.setDaemon(true);
    return thread;
  }

  /** Reads between requests too: a JVM that logs to a full pipe stands still. */
  private void listen() {
    try {
      for (ProcessAnswer reply; (reply = channel.read(ProcessAnswer.parser())) != null; ) {
        if (reply.hasVacated()) {
          vacated.complete(null);
        } else {
          replies.add(Optional.of(reply));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      LogManager.getLogger(RtiExec.class).error("cannot read FedExec process {}", process.pid(), e);
    } finally {
      replies.add(Optional.empty());
      vacated.complete(null);
    }
  }

  /** Gives the process its federation. If that fails, the process is stopped. */
  CompletableFuture<Execution> create(Create create) {
    return call(ProcessCommand.newBuilder().setCreate(create))
        .whenComplete(
            (answer, failure) -> {
              if (failure != null) {
                stop();
              }
            })
        .thenApply(
            answer -> {
              federation = answer.getCreated();
              if (!silence.isZero()) {
                watch();
              }
              return this;
            });
  }

  /** Stops the process if it falls silent, as its members will by then have given it up. */
  private void watch() {
    long period = silence.toNanos() / WAITS;
    var unused =
        requestThread.scheduleWithFixedDelay(
            () -> exchange(command(OperatorRequest.Kind.PING), silence),
            period,
            period,
            TimeUnit.NANOSECONDS);
  }

  private CompletableFuture<ProcessAnswer> call(ProcessCommand.Builder request) {
    try {
      return CompletableFuture.supplyAsync(() -> exchange(request, ANSWER_PATIENCE), requestThread);
    } catch (RejectedExecutionException ended) {
      return CompletableFuture.failedFuture(gone(request));
    }
  }

  private ProcessAnswer exchange(ProcessCommand.Builder request, Duration patience) {
    channel.write(request);
    try {
      Optional<ProcessAnswer> reply = nextReply(patience);
      if (reply == null) {
        String why =
            "FedExec process "
                + process.pid()
                + " gave no answer in "
                + Text.seconds(patience)
                + ", and was stopped";
        LogManager.getLogger(RtiExec.class).warn(why);
        // A late answer would be taken for the next request's.
        stop();
        throw new Refused(Refusal.Reason.OTHER, why);
      }
      if (reply.isEmpty()) {
        // The next request must find the end of the process too.
        replies.add(reply);
        throw gone(request);
      } else if (reply.get().getReply().hasRefusal()) {
        throw new Refused(reply.get().getReply().getRefusal());
      }
      return reply.get();
    } catch (Refused | InterruptedException e) {
      throw new CompletionException(e);
    }
  }

  /** Null if the process is silent for so long. While it works on a request it sends heartbeats. */
  @SuppressWarnings("NullableOptional") // An empty reply is the end of the process.
  private @Nullable Optional<ProcessAnswer> nextReply(Duration patience)
      throws InterruptedException {
    for (int silent = 0; silent < WAITS; ) {
      Optional<ProcessAnswer> reply =
          replies.poll(patience.toNanos() / WAITS, TimeUnit.NANOSECONDS);
      if (reply == null) {
        silent++;
      } else if (reply.isPresent() && reply.get().hasWorking()) {
        silent = 0;
      } else {
        return reply;
      }
    }
    return null;
  }

  private Refused gone(ProcessCommand.Builder request) {
    return new Refused(
        request.hasCreate() ? Refusal.Reason.OTHER : Refusal.Reason.NO_SUCH_FEDERATION,
        "FedExec process " + process.pid() + " has ended; the daemon's log says why");
  }

  /** Completes when the last member has left for the first time, or the process has ended. */
  CompletableFuture<?> vacated() {
    return vacated;
  }

  /** The CPU time that the process has used; zero if the system does not say. */
  Duration cpuTime() {
    return ActivityWatch.cpuTime(process.toHandle());
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Ends a process that has no federation, without waiting. */
  void discard() {
    process.toHandle().destroyForcibly();
  }

  @Override
  public Federation federation() {
    return federation;
  }

  @Override
  public CompletableFuture<?> destroy() {
    return call(command(OperatorRequest.Kind.DESTROY)).thenCompose(done -> ended());
  }

  @Override
  public CompletableFuture<OperatorReply> operate(OperatorRequest request) {
    return call(ProcessCommand.newBuilder().setRequest(request)).thenApply(ProcessAnswer::getReply);
  }

  private static ProcessCommand.Builder command(OperatorRequest.Kind kind) {
    return ProcessCommand.newBuilder().setRequest(OperatorRequest.newBuilder().setKind(kind));
  }

  @Override
  public void stop() {
    process.toHandle().destroy();
    try {
      if (!process.waitFor(STOP_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
        process.destroyForcibly().waitFor();
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public CompletableFuture<?> ended() {
    return process.onExit();
  }
}

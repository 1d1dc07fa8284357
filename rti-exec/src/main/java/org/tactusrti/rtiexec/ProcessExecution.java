package org.tactusrti.rtiexec;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Policy;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.ProcessAnswer;
import org.tactusrti.wire.proto.ProcessCommand;
import org.tactusrti.wire.proto.Refusal;

/** A FedExec in a process of its own, which runs {@link FedExecProcess}. */
final class ProcessExecution implements Execution {
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(3);

  private static final Duration ANSWER_PATIENCE = Duration.ofMinutes(2);

  /** A wait is made of this many, so that a daemon that was itself paused blames nobody. */
  private static final int WAITS = 10;

  private final Process process;
  private final ProcessChannel pipe;

  /** Talks to the process, so that the directory's thread never waits for it. */
  private final ScheduledExecutorService courier;

  /** An empty one says that the process has gone. */
  private final BlockingQueue<Optional<ProcessAnswer>> replies = new LinkedBlockingQueue<>();

  private Federation federation = Federation.getDefaultInstance();

  private ProcessExecution(Process process) {
    this.process = process;
    this.pipe = new ProcessChannel(process.getInputStream(), process.getOutputStream());
    this.courier = Executors.newSingleThreadScheduledExecutor(task -> thread(task, "courier"));
  }

  private Thread thread(Runnable task, String job) {
    Thread thread = new Thread(task, "tactus-fed-exec-" + process.pid() + "-" + job);
    thread.setDaemon(true);
    return thread;
  }

  /** Reads between requests too: a JVM that logs to a full pipe stands still. */
  private void listen() {
    try {
      for (ProcessAnswer reply; (reply = pipe.read(ProcessAnswer.parser())) != null; ) {
        replies.add(Optional.of(reply));
      }
    } catch (IOException | IllegalArgumentException e) {
      LogManager.getLogger(RtiExec.class).error("cannot read FedExec process {}", process.pid(), e);
    } finally {
      replies.add(Optional.empty());
    }
  }

  /**
   * Starts each FedExec on this JVM's class path and the plug-ins, bound to the same host.
   *
   * @param started hears of each process as soon as it exists
   */
  static Starter starter(
      String host, Policy policy, List<Path> plugins, Path saves, Consumer<Execution> started) {
    String classPath =
        Stream.concat(
                Stream.of(System.getProperty("java.class.path")),
                plugins.stream().map(Path::toString))
            .collect(joining(File.pathSeparator));
    List<String> command = JavaCommand.start();
    command.addAll(JavaCommand.collectorForOneThread(System.getenv()));
    System.getProperties().stringPropertyNames().stream()
        .filter(key -> key.startsWith("log4j") || key.startsWith("tactus."))
        .forEach(key -> command.add("-D" + key + "=" + System.getProperty(key)));
    command.addAll(List.of("-cp", classPath, FedExecProcess.class.getName()));
    ProcessBuilder process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    process.environment().remove(Token.VARIABLE);
    return create -> {
      try {
        ProcessExecution execution = new ProcessExecution(process.start());
        started.accept(execution);
        execution.pipe.write(
            ProcessCommand.newBuilder()
                .setSettings(policy.toSettings().setHost(host).setSaves(saves.toString())));
        return execution.create(create, policy.limits().silence());
      } catch (IOException e) {
        return CompletableFuture.failedFuture(
            new Refused(Refusal.Reason.OTHER, "cannot start a FedExec process: " + e.getMessage()));
      }
    };
  }

  private CompletableFuture<Execution> create(Create create, Duration silence) {
    thread(this::listen, "output").start();
    CompletableFuture<ProcessAnswer> reply = call(ProcessCommand.newBuilder().setCreate(create));
    var unused = process.onExit().thenRun(courier::shutdown);
    return reply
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
                watch(silence);
              }
              return this;
            });
  }

  /** Stops the process if it falls silent, as its members will by then have given it up. */
  private void watch(Duration silence) {
    long period = silence.toNanos() / WAITS;
    var unused =
        courier.scheduleWithFixedDelay(
            () -> exchange(command(OperatorRequest.Kind.PING), silence),
            period,
            period,
            TimeUnit.NANOSECONDS);
  }

  private CompletableFuture<ProcessAnswer> call(ProcessCommand.Builder request) {
    try {
      return CompletableFuture.supplyAsync(() -> exchange(request, ANSWER_PATIENCE), courier);
    } catch (RejectedExecutionException ended) {
      return CompletableFuture.failedFuture(gone(request));
    }
  }

  private ProcessAnswer exchange(ProcessCommand.Builder request, Duration patience) {
    pipe.write(request);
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
        // For the next request to find.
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

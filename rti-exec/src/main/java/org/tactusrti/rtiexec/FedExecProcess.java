package org.tactusrti.rtiexec;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Policy;
import org.tactusrti.wire.net.RtiServer;
import org.tactusrti.wire.net.ServiceThread;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.ProcessAnswer;
import org.tactusrti.wire.proto.ProcessCommand;
import org.tactusrti.wire.proto.ProcessSettings;

/**
 * The main class of a FedExec process. The daemon starts it, and speaks to it through a {@link
 * ProcessChannel}. If the daemon dies, it serves its members until the last has left, so a spare
 * ends at once.
 */
final class FedExecProcess {
  /** How often the daemon hears that an answer is still to come. */
  private static final Duration HEARTBEAT_PERIOD = Duration.ofSeconds(1);

  private FedExecProcess() {}

  public static void main(String[] args) throws IOException {
    ProcessChannel daemon = new ProcessChannel(System.in, System.out);
    System.setOut(System.err);
    ThreadExecution execution = start(daemon);
    if (execution != null) {
      Runtime.getRuntime().addShutdownHook(new Thread(execution::stop, "tactus-stop"));
      // The shutdown hook waits for the FedExec's thread, so another thread must call exit.
      Thread exit = new Thread(() -> System.exit(1), "tactus-exit");
      var unused = execution.failed().thenRun(exit::start);
      try {
        serve(daemon, execution);
      } catch (RuntimeException | Error e) {
        execution.fail(e);
        System.exit(1);
      }
    }
    // A thread that a plug-in has left running would keep the JVM alive, and the destroy waiting.
    System.exit(0);
  }

  private static @Nullable ThreadExecution start(ProcessChannel daemon) throws IOException {
    ProcessCommand first = daemon.read(ProcessCommand.parser());
    if (first == null) {
      return null;
    }
    ProcessSettings settings = first.getSettings();
    ProcessCommand second =
        settings.getSpare() ? readWhileWarmingUp(daemon) : daemon.read(ProcessCommand.parser());
    if (second == null) {
      return null;
    }
    ServiceThread serviceThread = new ServiceThread("tactus-fed-exec");
    try {
      RtiServer server =
          new RtiServer(
              new Address(settings.getHost(), 0), Policy.of(settings), serviceThread, true);
      ThreadExecution execution =
          ThreadExecution.start(
                  second.getCreate(),
                  ClassLoader.getSystemClassLoader(),
                  Path.of(settings.getSaves()),
                  server,
                  serviceThread,
                  true)
              .join();
      execution.whenVacated(
          () -> daemon.write(ProcessAnswer.newBuilder().setVacated(Empty.getDefaultInstance())));
      daemon.write(
          ProcessAnswer.newBuilder()
              .setCreated(execution.federation().toBuilder().setPort(server.port())));
      return execution;
    } catch (IOException | GeneralSecurityException | CompletionException e) {
      daemon.write(refusal(e));
      return null;
    }
  }

  private static @Nullable ProcessCommand readWhileWarmingUp(ProcessChannel daemon)
      throws IOException {
    CountDownLatch cancellation = new CountDownLatch(1);
    Runnable warmUp = () -> new WarmUp(ActivityWatch.ofSiblings()::isBusy, cancellation).run();
    Thread thread = new Thread(warmUp, "tactus-warm-up-federates");
    thread.setDaemon(true);
    thread.start();
    try {
      return daemon.read(ProcessCommand.parser());
    } finally {
      cancellation.countDown();
    }
  }

  private static void serve(ProcessChannel daemon, ThreadExecution execution) throws IOException {
    for (ProcessCommand command; (command = daemon.read(ProcessCommand.parser())) != null; ) {
      OperatorRequest request = command.getRequest();
      try {
        switch (request.getKind()) {
          // This thread answers, since the FedExec's may be busy for longer than the daemon waits.
          case PING -> daemon.write(reply(OperatorReply.getDefaultInstance()));
          case DESTROY -> {
            await(execution.destroy(), daemon);
            daemon.write(reply(OperatorReply.getDefaultInstance()));
            return;
          }
          default -> daemon.write(reply(await(execution.operate(request), daemon)));
        }
      } catch (CompletionException | RejectedExecutionException e) {
        daemon.write(refusal(e));
      }
    }
    execution.retire();
    execution.ended().join();
  }

  private static ProcessAnswer.Builder reply(OperatorReply reply) {
    return ProcessAnswer.newBuilder().setReply(reply);
  }

  private static ProcessAnswer.Builder refusal(Throwable failure) {
    return reply(OperatorReply.newBuilder().setRefusal(Directory.refusal(failure)).build());
  }

  /** Waits for the FedExec's thread, however long its turn is. */
  private static <V> V await(CompletableFuture<V> answer, ProcessChannel daemon) {
    while (true) {
      try {
        return answer.get(HEARTBEAT_PERIOD.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        daemon.write(ProcessAnswer.newBuilder().setWorking(Empty.getDefaultInstance()));
      } catch (ExecutionException | InterruptedException e) {
        return answer.join();
      }
    }
  }
}

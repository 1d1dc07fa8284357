package org.tactusrti.rtiexec;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Policy;
import org.tactusrti.wire.net.Server;
import org.tactusrti.wire.net.Site;
import org.tactusrti.wire.proto.Commission;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Frame;

/**
 * The main class of a FedExec process. The daemon starts it, and speaks to it through a {@link
 * Pipe}. If the daemon dies, it serves its members until the last has left.
 */
final class FedExecProcess {
  /** How often the daemon hears that an answer is still to come. */
  private static final Duration HEARTBEAT_PERIOD = Duration.ofSeconds(1);

  private FedExecProcess() {}

  public static void main(String[] args) throws IOException {
    Pipe daemon = new Pipe(System.in, System.out);
    System.setOut(System.err);
    ThreadExecution execution = start(daemon);
    if (execution != null) {
      Runtime.getRuntime().addShutdownHook(new Thread(execution::stop, "tactus-stop"));
      // Exiting waits for the FedExec's thread, so it takes another.
      Thread exit = new Thread(() -> System.exit(1), "tactus-exit");
      var unused = execution.failed().thenRun(exit::start);
      try {
        serve(daemon, execution);
      } catch (RuntimeException | Error e) {
        execution.fail(e);
        System.exit(1);
      }
    }
    // Threads that Netty or a plug-in left would keep the JVM, and so a destroy, waiting.
    System.exit(0);
  }

  private static @Nullable ThreadExecution start(Pipe daemon) throws IOException {
    Frame first = daemon.read();
    if (first == null) {
      return null;
    }
    Commission commission = first.getCommission();
    Site site = new Site("tactus-fed-exec");
    try {
      Server server =
          new Server(new Address(commission.getHost(), 0), Policy.of(commission), site, true);
      ThreadExecution execution =
          ThreadExecution.start(
                  commission.getCreate(),
                  ClassLoader.getSystemClassLoader(),
                  Path.of(commission.getSaves()),
                  server,
                  site)
              .join();
      daemon.write(
          Frame.newBuilder().setLocated(execution.federation().toBuilder().setPort(server.port())));
      return execution;
    } catch (IOException | GeneralSecurityException | CompletionException e) {
      daemon.write(Directory.refusal(e));
      return null;
    }
  }

  private static void serve(Pipe daemon, ThreadExecution execution) throws IOException {
    for (Frame request; (request = daemon.read()) != null; ) {
      try {
        if (request.hasOperation()) {
          daemon.write(await(execution.operate(request.getOperation()), daemon).toBuilder());
        } else if (request.hasDestroy()) {
          await(execution.destroy(), daemon);
          daemon.write(Frames.done());
          return;
        } else {
          // The daemon asks whether this process lives, which the FedExec's thread need not say.
          daemon.write(Frames.done());
        }
      } catch (CompletionException | RejectedExecutionException e) {
        daemon.write(Directory.refusal(e));
      }
    }
    execution.retire();
    execution.ended().join();
  }

  /** Waits for the FedExec's thread, however long its turn is. */
  private static <V> V await(CompletableFuture<V> answer, Pipe daemon) {
    while (true) {
      try {
        return answer.get(HEARTBEAT_PERIOD.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        daemon.write(Frame.newBuilder().setHeartbeat(Empty.getDefaultInstance()));
      } catch (ExecutionException | InterruptedException e) {
        return answer.join();
      }
    }
  }
}

package org.tactusrti.rtiexec;

import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.FedExec;
import org.tactusrti.fedexec.FedExecEnvironment;
import org.tactusrti.time.PluginFailure;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.net.RtiServer;
import org.tactusrti.wire.net.ServiceThread;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.Refusal;

/** A FedExec on a thread of this process. */
final class ThreadExecution implements Execution {
  private static final Logger LOG = LogManager.getLogger(FedExec.class);

  private final FedExec fedExec;
  private final RtiServer server;
  private final ServiceThread serviceThread;
  private final Set<CompletableFuture<OperatorReply>> requests =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private final CompletableFuture<Void> failed = new CompletableFuture<>();

  /** Why the federation has failed, or null while it has not. */
  private volatile @Nullable String failure;

  /** Puts the federation behind the server's port. Call it on the service's thread. */
  private ThreadExecution(
      Create create,
      ClassLoader plugins,
      Path saves,
      RtiServer server,
      ServiceThread serviceThread,
      boolean logged)
      throws Refused {
    String name = Text.quote(create.getFederation().getName());
    this.fedExec =
        new FedExec(
            create,
            new FedExecEnvironment(
                plugins,
                serviceThread::after,
                new SaveFolder(saves),
                MemoryBudget.ofProcess(),
                line ->
                    LOG.log(
                        logged ? Level.INFO : Level.TRACE, "federation " + name + ": " + line)));
    this.server = server;
    this.serviceThread = serviceThread;
    serviceThread.whenFailed(this::fail);
    server.add(create.getFederation().getId(), fedExec, serviceThread);
  }

  static CompletableFuture<ThreadExecution> start(
      Create create,
      ClassLoader plugins,
      Path saves,
      RtiServer server,
      ServiceThread serviceThread,
      boolean logged) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new ThreadExecution(create, plugins, saves, server, serviceThread, logged);
          } catch (Refused e) {
            throw new CompletionException(e);
          }
        },
        serviceThread);
  }

  /** Gives each federation a thread of its own behind the daemon's port. */
  static Starter starter(
      ClassLoader plugins, Path saves, RtiServer server, Consumer<Execution> supervise) {
    return create -> {
      ServiceThread serviceThread = new ServiceThread("tactus-fed-exec");
      return start(create, plugins, saves, server, serviceThread, true)
          .whenComplete(
              (started, failure) -> {
                if (failure != null) {
                  serviceThread.close();
                } else {
                  supervise.accept(started);
                }
              })
          .thenApply(started -> started);
    };
  }

  @Override
  public Federation federation() {
    return fedExec.federation();
  }

  @Override
  public CompletableFuture<?> destroy() {
    return request(
        reply -> {
          try {
            fedExec.destroy();
            reply.complete(OperatorReply.getDefaultInstance());
            stop();
          } catch (Refused e) {
            reply.completeExceptionally(e);
          }
        });
  }

  @Override
  public CompletableFuture<OperatorReply> operate(OperatorRequest operation) {
    return request(
        reply ->
            fedExec.operate(
                operation,
                answer -> {
                  if (answer.hasRefusal()) {
                    reply.completeExceptionally(new Refused(answer.getRefusal()));
                  } else {
                    reply.complete(answer);
                  }
                }));
  }

  /** Has the FedExec's thread complete a reply, which is a refusal if the federation ends first. */
  @SuppressWarnings("CollectionUndefinedEquality") // The set goes by identity.
  private CompletableFuture<OperatorReply> request(
      Consumer<CompletableFuture<OperatorReply>> task) {
    CompletableFuture<OperatorReply> reply = new CompletableFuture<>();
    requests.add(reply);
    var unused = reply.whenComplete((answer, refusal) -> requests.remove(reply));
    try {
      serviceThread.execute(
          () -> {
            if (ended.isDone()) {
              abandon(reply);
            } else {
              task.accept(reply);
            }
          });
    } catch (RejectedExecutionException closed) {
      abandon(reply);
    }
    return reply;
  }

  private void abandon(CompletableFuture<OperatorReply> reply) {
    reply.completeExceptionally(
        new Refused(
            Refusal.Reason.NO_SUCH_FEDERATION,
            "federation "
                + Text.quote(federation().getName())
                + " has ended"
                + (failure == null ? "" : ": " + failure)));
  }

  /**
   * Runs {@code action} when the last member leaves for the first time. Call it before any joins.
   */
  void whenVacated(Runnable action) {
    // The FedExec is empty now, which is the first time.
    AtomicInteger timesEmpty = new AtomicInteger();
    serviceThread.execute(
        () ->
            fedExec.whenEmpty(
                () -> {
                  if (timesEmpty.incrementAndGet() == 2) {
                    action.run();
                  }
                }));
  }

  /** Serves the members that it has, and ends when the last has left. */
  void retire() {
    // In a task of its own, so that the last member's answer is sent first.
    serviceThread.execute(() -> fedExec.whenEmpty(() -> serviceThread.execute(this::stop)));
  }

  @Override
  public void stop() {
    end(serviceThread::close);
  }

  /** Ends the federation after a fault that leaves its state in doubt, and tells everyone why. */
  void fail(Throwable fault) {
    String why = explain(fault);
    failure = why;
    try {
      LOG.error("federation {} ends: {}", Text.quote(federation().getName()), why, fault);
    } finally {
      end(() -> serviceThread.close("the federation has ended: " + why));
      failed.complete(null);
    }
  }

  private static String explain(Throwable fault) {
    boolean plugin = fault instanceof PluginFailure;
    return Text.brief(plugin ? String.valueOf(fault.getMessage()) : "its FedExec failed: " + fault)
        + ((plugin ? fault.getCause() : fault) instanceof OutOfMemoryError
            ? "; give the FedExec a larger heap, with -Xmx in the daemon's JDK_JAVA_OPTIONS"
            : "");
  }

  private void end(Runnable closeThread) {
    server.remove(federation().getId());
    closeThread.run();
    fedExec.close();
    List.copyOf(requests).forEach(this::abandon);
    ended.complete(null);
  }

  /** Completes if it has ended because of a fault. */
  CompletableFuture<?> failed() {
    return failed;
  }

  @Override
  public CompletableFuture<?> ended() {
    return ended;
  }
}

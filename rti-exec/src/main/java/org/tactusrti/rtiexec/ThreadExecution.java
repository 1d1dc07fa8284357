package org.tactusrti.rtiexec;

import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.tactusrti.fedexec.FedExec;
import org.tactusrti.fedexec.Surroundings;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.net.Server;
import org.tactusrti.wire.net.Site;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Operation;
import org.tactusrti.wire.proto.Refusal;

/** A FedExec on a thread of this process. */
final class ThreadExecution implements Execution {
  private static final Logger LOG = LogManager.getLogger(FedExec.class);

  private final FedExec fedExec;
  private final Server server;
  private final Site site;
  private final Set<CompletableFuture<Frame>> operations =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  /** Puts the federation behind the server's port. Call it on the site's thread. */
  private ThreadExecution(Create create, ClassLoader plugins, Path saves, Server server, Site site)
      throws Refused {
    String name = Text.quote(create.getFederation().getName());
    this.fedExec =
        new FedExec(
            create,
            new Surroundings(
                plugins,
                site::after,
                new SaveFolder(saves),
                MemoryBudget.ofProcess(),
                line -> LOG.info("federation {}: {}", name, line)));
    this.server = server;
    this.site = site;
    server.add(create.getFederation().getId(), fedExec, site);
  }

  static CompletableFuture<ThreadExecution> start(
      Create create, ClassLoader plugins, Path saves, Server server, Site site) {
    return on(site, () -> new ThreadExecution(create, plugins, saves, server, site));
  }

  /** Gives each federation a thread of its own behind the daemon's port. */
  static Starter starter(
      ClassLoader plugins, Path saves, Server server, Consumer<Execution> supervise) {
    return create -> {
      Site site = new Site("tactus-fed-exec");
      return start(create, plugins, saves, server, site)
          .whenComplete(
              (started, failure) -> {
                if (failure != null) {
                  site.close();
                } else {
                  supervise.accept(started);
                }
              })
          .thenApply(started -> started);
    };
  }

  private static <V> CompletableFuture<V> on(Site site, Callable<V> task) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return task.call();
          } catch (Exception e) {
            throw new CompletionException(e);
          }
        },
        site);
  }

  @Override
  public Federation federation() {
    return fedExec.federation();
  }

  @Override
  public CompletableFuture<?> destroy() {
    return on(
        site,
        () -> {
          fedExec.destroy();
          stop();
          return this;
        });
  }

  @SuppressWarnings("CollectionUndefinedEquality") // The set goes by identity.
  @Override
  public CompletableFuture<Frame> operate(Operation operation) {
    CompletableFuture<Frame> reply = new CompletableFuture<>();
    // An inquiry that is open when the site closes is never answered.
    operations.add(reply);
    var unused = reply.whenComplete((frame, failure) -> operations.remove(reply));
    try {
      site.execute(
          () ->
              fedExec.operate(
                  operation,
                  frame -> {
                    if (frame.hasRefusal()) {
                      reply.completeExceptionally(new Refused(frame.getRefusal()));
                    } else {
                      reply.complete(frame.build());
                    }
                  }));
    } catch (RejectedExecutionException closed) {
      abandon(reply);
    }
    return reply;
  }

  private void abandon(CompletableFuture<Frame> reply) {
    reply.completeExceptionally(
        new Refused(
            Refusal.Reason.NO_SUCH_FEDERATION,
            "federation " + Text.quote(federation().getName()) + " has ended"));
  }

  /** Completes once the FedExec's thread has had a turn. */
  CompletableFuture<?> ping() {
    return on(site, () -> this);
  }

  /** Serves the members that it has, and ends when the last has left. */
  void retire() {
    // In a task of its own, so that the last member's answer is sent first.
    site.execute(() -> fedExec.whenEmpty(() -> site.execute(this::stop)));
  }

  @Override
  public void stop() {
    server.remove(federation().getId());
    site.close();
    List.copyOf(operations).forEach(this::abandon);
    ended.complete(null);
  }

  @Override
  public CompletableFuture<?> ended() {
    return ended;
  }
}

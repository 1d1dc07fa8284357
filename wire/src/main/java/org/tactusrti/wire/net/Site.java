package org.tactusrti.wire.net;

import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Service;

/**
 * The thread of one {@link Service}. Each turn of its event loop reads every socket, then delivers,
 * lets the service settle, and writes once to each link.
 */
public final class Site implements Executor {
  private static final int MAX_OFFERS = 4096;
  private static final Duration FAREWELL_PATIENCE = Duration.ofSeconds(2);

  /** The longest that an unhurried frame waits for another. */
  private static final Duration DEFERRAL = Duration.ofMillis(20);

  private final Semaphore offers = new Semaphore(MAX_OFFERS);
  private final EventLoopGroup group;
  private final EventLoop loop;
  private final Set<Connection> connections = new LinkedHashSet<>();
  private final List<Connection> readable = new ArrayList<>();
  private final List<Connection> writable = new ArrayList<>();
  private final List<Connection> deferred = new ArrayList<>();
  private final DirectChannel.Buffers buffers = new DirectChannel.Buffers();
  private final Heartbeats heartbeats = new Heartbeats();

  @SuppressWarnings("UnnecessaryLambda") // One instance serves every turn.
  private final Runnable turn = () -> guard(this::turn);

  private final SiteMemory memory;
  private boolean due;
  private boolean closing;
  private @Nullable Consumer<Throwable> whenFailed;
  private boolean failed;

  final Connection.Owner owner =
      new Connection.Owner() {
        @Override
        public void arrived(Connection connection) {
          readable.add(connection);
          requestTurn();
        }

        @Override
        public void queued(Connection connection, Packet packet) {
          memory.queued(packet.weight());
          if (connection.isIgnored()) {
            connection.fail("the caller does not read its answers");
          }
          if (!connection.wantsFlush()) {
            writable.add(connection);
            requestTurn();
          }
        }

        @Override
        public void deferred(Connection connection) {
          if (deferred.isEmpty()) {
            after(DEFERRAL, Site.this::flushDeferred);
          }
          deferred.add(connection);
        }

        @Override
        public boolean decodesAtOnce(int bytes) {
          return memory.decodesAtOnce(bytes);
        }

        @Override
        public void received() {
          if (memory.wantsFlush()) {
            flush();
          }
        }

        @Override
        public void paused(Connection connection) {
          memory.paused(connection);
        }

        @Override
        public boolean failed(Throwable fault) {
          return fail(fault);
        }
      };

  /** Starts a thread with this name. It does not keep the JVM alive. */
  public Site(String name) {
    this(name, MemoryBudget.ofProcess());
  }

  Site(String name, MemoryBudget budget) {
    memory = new SiteMemory(budget, this::after, owner::arrived);
    group =
        new MultiThreadIoEventLoopGroup(
            1, new DefaultThreadFactory(name, true), NioIoHandler.newFactory());
    loop = group.next();
    var unused = loop.terminationFuture().addListener(ended -> terminated(ended.cause()));
  }

  EventLoop loop() {
    return loop;
  }

  /** Runs a task on the service's thread, where it may use the service and its links. */
  @Override
  public void execute(Runnable task) {
    loop.execute(() -> guard(task));
  }

  /**
   * Makes a fault on this thread the end of the service, unless it is an exception over one frame,
   * which ends only that frame's link. The service's receivers and timers then hear nothing more,
   * and {@code action} must {@link #close(String)} the site. Call it on the service's thread.
   */
  public void whenFailed(Consumer<Throwable> action) {
    whenFailed = action;
    MemoryReserve.keep();
  }

  private void guard(Runnable task) {
    try {
      task.run();
    } catch (Throwable fault) {
      if (!fail(fault)) {
        LogManager.getLogger(Site.class).error("a task failed", fault);
      }
    }
  }

  /** Ends the service if a fault is to do that, and says whether it is. */
  private boolean fail(Throwable fault) {
    Consumer<Throwable> action = whenFailed;
    if (action != null && !failed) {
      failed = true;
      MemoryReserve.release();
      for (Connection connection : connections) {
        connection.abandon();
      }
      action.accept(fault);
    }
    return action != null;
  }

  /** Runs a task on the service's thread, unless that is far behind or has ended. */
  void offer(Runnable task) {
    if (loop.inEventLoop()) {
      guard(task);
    } else if (offers.tryAcquire()) {
      try {
        loop.execute(
            () -> {
              offers.release();
              guard(task);
            });
      } catch (RejectedExecutionException closed) {
        offers.release();
      }
    }
  }

  /**
   * Runs a task on the service's thread after a delay, unless the site has ended or the service has
   * failed by then.
   */
  public void after(Duration delay, Runnable task) {
    schedule(
        delay,
        () -> {
          if (!failed) {
            task.run();
          }
        });
  }

  private void schedule(Duration delay, Runnable task) {
    if (!loop.isShuttingDown()) {
      var unused = loop.schedule(() -> execute(task), delay.toNanos(), TimeUnit.NANOSECONDS);
    }
  }

  void adopt(Connection connection) {
    connections.add(connection);
    memory.adopt(connection);
    connection.goDirect(buffers, heartbeats);
    var unused = connection.channel().closeFuture().addListener(closed -> forget(connection));
  }

  private void forget(Connection connection) {
    connections.remove(connection);
    endIfDone();
  }

  private void requestTurn() {
    if (!due && !loop.isShuttingDown()) {
      due = true;
      loop.execute(turn);
    }
  }

  private void turn() {
    try {
      while (!readable.isEmpty() || !writable.isEmpty()) {
        // Each list may grow while it is gone through.
        int arrivals = readable.size();
        for (int i = 0; i < arrivals; i++) {
          readable.get(i).deliver();
        }
        for (int i = 0; i < arrivals; i++) {
          readable.get(i).settle();
        }
        readable.subList(0, arrivals).clear();
        flush();
      }
    } finally {
      due = false;
      memory.turnEnded();
    }
  }

  private void flush() {
    for (int i = 0; i < writable.size(); i++) {
      writable.get(i).flush();
    }
    writable.clear();
    memory.flushed();
  }

  private void flushDeferred() {
    deferred.forEach(Connection::flushDeferred);
    deferred.clear();
  }

  /**
   * Tells each link why it closes, lets what was sent go out, and ends the thread; from another
   * thread, waits for that. The service hears of no loss, so it sets nothing in motion.
   */
  public void close(String reason) {
    try {
      loop.execute(
          () -> {
            closing = true;
            schedule(FAREWELL_PATIENCE, this::end);
            List.copyOf(connections).forEach(connection -> connection.close(reason));
            endIfDone();
          });
    } catch (RejectedExecutionException alreadyClosed) {
      return;
    }
    if (!loop.inEventLoop()) {
      group
          .terminationFuture()
          .awaitUninterruptibly(3 * FAREWELL_PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }
  }

  public void close() {
    close("the RTI is shutting down");
  }

  private void endIfDone() {
    if (closing && connections.isEmpty()) {
      end();
    }
  }

  /** An error inside Netty ends the thread and closes its sockets, with no task involved. */
  private void terminated(@Nullable Throwable cause) {
    heartbeats.stop();
    if (cause != null) {
      fail(cause);
    }
  }

  private void end() {
    var unused = group.shutdownGracefully(0, FAREWELL_PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }
}

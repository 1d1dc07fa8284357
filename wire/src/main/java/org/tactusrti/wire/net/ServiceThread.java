package org.tactusrti.wire.net;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Service;

/**
 * The thread of one {@link Service}. Each turn reads and delivers every link that is ready, lets
 * the service settle, and writes once to each link. Tasks and timers run between turns, and what
 * each sends is written before the next runs.
 */
public final class ServiceThread implements Executor {
  /** How long closing waits for the links to write their last frames. */
  private static final Duration CLOSING_TIME = Duration.ofSeconds(2);

  /** The longest that an unhurried frame waits for another. */
  private static final Duration DEFERRAL = Duration.ofMillis(20);

  final ConnectionOwner owner;
  final ServiceMemory memory;
  final TaskQueue tasks = new TaskQueue();

  /** The servers that accept connections on this thread. */
  final List<RtiServer> servers = new CopyOnWriteArrayList<>();

  private final Thread thread;
  private final CountDownLatch terminated = new CountDownLatch(1);
  private @Nullable Consumer<Throwable> whenFailed;
  private boolean failed;
  private boolean closing;
  private boolean ended;

  /** Starts a thread with this name. It does not keep the JVM alive. */
  public ServiceThread(String name) {
    this(name, MemoryBudget.ofProcess(), FrameLog.ofProcess());
  }

  /** The same for a service whose frames are of no interest to a user, and so are never logged. */
  public static ServiceThread unlogged(String name) {
    return new ServiceThread(name, MemoryBudget.ofProcess(), null);
  }

  ServiceThread(String name, MemoryBudget budget, @Nullable FrameLog log) {
    memory = new ServiceMemory(budget, tasks);
    owner = new Links(log);
    thread =
        new Thread(name) {
          @Override
          public void run() {
            serve();
          }
        };
    thread.setDaemon(true);
    thread.start();
  }

  /** The service's connections. As a task, it writes the frames that have waited long enough. */
  private final class Links extends ConnectionOwner implements Runnable {
    private final List<Connection> deferred = new ArrayList<>();

    Links(@Nullable FrameLog log) {
      super(log);
    }

    @Override
    void queued(Packet packet) {
      memory.unchargedBytes += packet.weight();
    }

    @Override
    void deferred(Connection connection) {
      if (deferred.isEmpty()) {
        tasks.schedule(DEFERRAL, this);
      }
      deferred.add(connection);
    }

    @Override
    public void run() {
      for (int i = 0; i < deferred.size(); i++) {
        deferred.get(i).flushDeferred();
      }
      deferred.clear();
    }

    @Override
    void received() {
      if (memory.unchargedBytes > ServiceMemory.MOST_UNCHARGED_BYTES) {
        flush();
      }
    }

    @Override
    void flush() {
      memory.unchargedBytes = 0;
      super.flush();
    }

    @Override
    void paused(ConnectionReader reader) {
      memory.paused(reader);
    }

    @Override
    boolean failed(Throwable fault) {
      return fail(fault);
    }
  }

  private void serve() {
    try {
      while (!ended && !(closing && owner.connections.isEmpty())) {
        try {
          turn();
        } catch (Throwable fault) {
          // After a failure of the selector itself no turn can follow.
          ended |= fault instanceof UncheckedIOException;
          report(fault);
        }
      }
      closing = true;
      tasks.close();
      for (TaskQueue.Task task; (task = tasks.poll(0)) != null; ) {
        if (!task.timer) {
          run(task.action);
        }
      }
    } finally {
      tasks.close();
      servers.forEach(RtiServer::close);
      owner.closeAll();
      terminated.countDown();
    }
  }

  private void turn() {
    TaskQueue.Task first = tasks.first;
    long nanos = first == null ? Long.MAX_VALUE : first.deadline - System.nanoTime();
    // An interrupt means nothing to this thread, and a set flag would make it spin.
    var unused = Thread.interrupted();
    owner.poller.select(nanos);
    owner.turn();
    if (nanos <= 0) {
      runDueTasks();
    }
  }

  private void runDueTasks() {
    long now = System.nanoTime();
    for (TaskQueue.Task task; (task = tasks.poll(now)) != null; ) {
      if (!task.timer || !failed || task.action instanceof Closing) {
        run(task.action);
        owner.flush();
      }
    }
  }

  private void run(Runnable action) {
    try {
      action.run();
    } catch (Throwable fault) {
      report(fault);
    }
  }

  private void report(Throwable fault) {
    if (!fail(fault)) {
      LogManager.getLogger(ServiceThread.class).error("a task failed", fault);
    }
  }

  /**
   * Runs a task on the service's thread, where it may use the service and its links.
   *
   * @throws RejectedExecutionException if the thread has ended
   */
  @Override
  public void execute(Runnable task) {
    tasks.execute(task);
    owner.poller.wakeUp();
  }

  /**
   * Runs a task on the service's thread after a delay, unless the thread has ended or the service
   * has failed by then.
   */
  public void after(Duration delay, Runnable task) {
    tasks.schedule(delay, task);
    if (!thread.equals(Thread.currentThread())) {
      owner.poller.wakeUp();
    }
  }

  /**
   * Makes a fault on this thread the end of the service, unless it is an exception over one frame,
   * which ends only that frame's link. The service's receivers and timers then hear nothing more,
   * and {@code action} must call {@link #close(String)}. Call it on the service's thread.
   */
  public void whenFailed(Consumer<Throwable> action) {
    whenFailed = action;
    MemoryReserve.keep();
  }

  /** Ends the service if a fault is to do that, and says whether it is. */
  private boolean fail(Throwable fault) {
    Consumer<Throwable> action = whenFailed;
    if (action != null && !failed) {
      failed = true;
      MemoryReserve.release();
      for (int i = 0; i < owner.connections.size(); i++) {
        owner.connections.get(i).abandon();
      }
      action.accept(fault);
    }
    return action != null;
  }

  /** Whether no more callers are let in. Ask on the service's thread. */
  boolean isClosing() {
    return closing;
  }

  /**
   * Tells each link why it closes, lets what was sent go out, and ends the thread; from another
   * thread, waits for that. The service hears of no loss, so it sets nothing in motion.
   */
  public void close(String reason) {
    try {
      execute(new Closing(reason));
    } catch (RejectedExecutionException alreadyEnding) {
      // There is only the end to wait for.
    }
    if (!thread.equals(Thread.currentThread())) {
      awaitTermination();
    }
  }

  public void close() {
    close("the RTI is shutting down");
  }

  /** Runs twice: to close the links, and to give up on those that have not written by then. */
  private final class Closing implements Runnable {
    private final String reason;
    private boolean begun;

    Closing(String reason) {
      this.reason = reason;
    }

    @Override
    public void run() {
      ended |= begun;
      if (!closing) {
        closing = true;
        begun = true;
        tasks.schedule(CLOSING_TIME, this);
        for (Connection connection : List.copyOf(owner.connections)) {
          connection.close(reason);
        }
      }
    }
  }

  private void awaitTermination() {
    long deadline = System.nanoTime() + 3 * CLOSING_TIME.toNanos();
    boolean interrupted = false;
    for (long left; terminated.getCount() > 0 && (left = deadline - System.nanoTime()) > 0; ) {
      try {
        var unused = terminated.await(left, TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

package org.tactusrti.devs.worldview;

import java.util.Collection;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * A thread that runs only while its caller waits, and runs one body after another. Each hand-off
 * also publishes all that was written before it.
 */
final class Coroutine {
  private static final String THREAD_NAME = "tactus-process";
  private static final ThreadFactory THREADS =
      Runtime.version().feature() >= 21 ? virtualThreads() : Coroutine::platformThread;

  private final Semaphore ownTurn = new Semaphore(0);
  private final Semaphore callersTurn = new Semaphore(0);
  private final Thread thread;
  private @Nullable Runnable body;

  Coroutine() {
    thread = THREADS.newThread(this::serve);
    try {
      thread.start();
    } catch (OutOfMemoryError e) {
      throw new IllegalStateException(
          "no thread is left for another live process; run on JDK 21 or later, or keep waiting jobs in a mailbox",
          e);
    }
  }

  private static Thread platformThread(Runnable task) {
    Thread thread = new Thread(task, THREAD_NAME);
    thread.setDaemon(true);
    return thread;
  }

  private static ThreadFactory virtualThreads() {
    try {
      Class<?> type = Class.forName("java.lang.Thread$Builder");
      Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
      builder = type.getMethod("name", String.class).invoke(builder, THREAD_NAME);
      return (ThreadFactory) type.getMethod("factory").invoke(builder);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this JDK should have virtual threads", e);
    }
  }

  private void serve() {
    ownTurn.acquireUninterruptibly();
    for (Runnable next; (next = body) != null; ) {
      body = null;
      next.run();
      // Clears the interrupt flag, so that it does not carry over to the next body.
      Thread.interrupted();
      suspend();
    }
  }

  /** Runs a body, which must not throw, until it suspends or ends. */
  void begin(Runnable newBody) {
    body = newBody;
    resume();
  }

  void resume() {
    ownTurn.release();
    callersTurn.acquireUninterruptibly();
  }

  /** Called by the body, to give the turn back. */
  void suspend() {
    callersTurn.release();
    ownTurn.acquireUninterruptibly();
  }

  boolean isCurrentThread() {
    return thread.equals(Thread.currentThread());
  }

  /** Ends threads that are between bodies, side by side, and waits until they are gone. */
  static void closeAll(Collection<Coroutine> coroutines) {
    coroutines.forEach(coroutine -> coroutine.ownTurn.release());
    coroutines.forEach(Coroutine::join);
  }

  private void join() {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

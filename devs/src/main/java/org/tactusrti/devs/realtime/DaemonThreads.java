package org.tactusrti.devs.realtime;

/** Threads that do not keep the JVM alive, and the short waits for their end. */
final class DaemonThreads {
  interface Wait {
    boolean succeeds() throws InterruptedException;
  }

  private DaemonThreads() {}

  static Thread of(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits even on a thread that has been interrupted, which is one way to stop a run. */
  static boolean await(Wait wait) {
    boolean interrupted = Thread.interrupted();
    try {
      return wait.succeeds();
    } catch (InterruptedException e) {
      interrupted = true;
      return false;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

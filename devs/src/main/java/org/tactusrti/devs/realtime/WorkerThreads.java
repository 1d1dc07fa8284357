package org.tactusrti.devs.realtime;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Workers that are threads. An interrupt reaches only the piece that it was meant for. */
final class WorkerThreads implements Workers {
  private static final long PATIENCE_SECONDS = 2;

  private final ThreadPoolExecutor pool;
  private final Map<ActivityPiece, Thread> running = new HashMap<>();

  WorkerThreads(int count) {
    pool =
        new ThreadPoolExecutor(
            count,
            count,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> DaemonThreads.of("tactus-activity", task));
    pool.prestartAllCoreThreads();
  }

  @Override
  public void start(ActivityPiece piece) {
    pool.execute(() -> run(piece));
  }

  private void run(ActivityPiece piece) {
    synchronized (this) {
      running.put(piece, Thread.currentThread());
    }
    piece.begin();
    if (!piece.interrupted) {
      piece.work();
    }
    synchronized (this) {
      running.remove(piece);
      var unused = Thread.interrupted();
    }
    piece.end();
  }

  @Override
  public synchronized void interrupt(ActivityPiece piece) {
    Thread thread = running.get(piece);
    if (thread != null) {
      thread.interrupt();
    }
  }

  @Override
  public boolean close() {
    pool.shutdownNow();
    return DaemonThreads.await(() -> pool.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS));
  }
}

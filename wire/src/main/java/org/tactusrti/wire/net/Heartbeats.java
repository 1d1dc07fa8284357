package org.tactusrti.wire.net;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The thread that sends the heartbeats of one {@link Client} or {@link ServiceThread}. It needs
 * neither the service's thread nor the LRC's lock, so no work, however long, makes a live process
 * look silent. It starts with the first connection, and does not keep the JVM alive.
 */
final class Heartbeats implements Runnable {
  private final List<Connection> connections = new ArrayList<>();
  private final List<Poller.Handler> timed = new ArrayList<>();
  private final Poller poller;
  private @Nullable Thread thread;
  private volatile long periodNanos = Long.MAX_VALUE;
  private volatile boolean stopped;

  Heartbeats(Poller poller) {
    this.poller = poller;
  }

  /** Calls {@link Connection#beat} at least this often, until the connection is removed. */
  synchronized void add(Connection connection, long nanos) {
    if (!connections.contains(connection)) {
      connections.add(connection);
    }
    beatEvery(nanos);
  }

  /** Signals a handler at least this often, so that it can see whether its time is up. */
  synchronized void signalRegularly(Poller.Handler handler, long nanos) {
    timed.add(handler);
    beatEvery(nanos);
  }

  synchronized void stopSignalling(Poller.Handler handler) {
    timed.remove(handler);
  }

  private void beatEvery(long nanos) {
    if (nanos < periodNanos) {
      periodNanos = nanos;
      LockSupport.unpark(thread);
    }
    if (thread == null) {
      thread = new Thread(this, "tactus-heartbeats");
      thread.setDaemon(true);
      thread.start();
    }
  }

  synchronized void remove(Connection connection) {
    connections.remove(connection);
  }

  synchronized void stop() {
    stopped = true;
    LockSupport.unpark(thread);
  }

  @Override
  public void run() {
    long last = System.nanoTime();
    while (!stopped) {
      long now = System.nanoTime();
      if (now - last < periodNanos) {
        // An interrupt means nothing to this thread, and a set flag would make it spin.
        var unused = Thread.interrupted();
        LockSupport.parkNanos(periodNanos - (now - last));
      } else {
        last = now;
        beat(now);
      }
    }
  }

  private void beat(long now) {
    try {
      Connection[] all;
      synchronized (this) {
        all = connections.toArray(new Connection[0]);
        for (int i = 0; i < timed.size(); i++) {
          poller.signal(timed.get(i));
        }
      }
      for (Connection connection : all) {
        connection.beat(now);
      }
    } catch (OutOfMemoryError e) {
      // Another thread has filled the heap. Letting this out would end all later heartbeats.
    }
  }
}

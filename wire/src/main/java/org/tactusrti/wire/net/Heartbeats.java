package org.tactusrti.wire.net;

import io.netty.channel.Channel;
import java.time.Duration;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The thread that sends the heartbeats of one {@link Client} or {@link Site}. It needs neither the
 * event loop nor the LRC's lock, so no work, however long, makes a live process look silent.
 */
final class Heartbeats {
  private final ScheduledThreadPoolExecutor timer;

  /** The thread starts with the first connection, and does not keep the JVM alive. */
  Heartbeats() {
    timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "tactus-heartbeats");
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());
    timer.setRemoveOnCancelPolicy(true);
  }

  /** Sends heartbeats until the channel closes, often enough for this silence timeout. */
  void start(Channel channel, Outbox outbox, Duration timeout) {
    long period = Pulse.period(timeout);
    var beating =
        timer.scheduleWithFixedDelay(() -> send(outbox), period, period, TimeUnit.NANOSECONDS);
    var unused = channel.closeFuture().addListener(closed -> beating.cancel(false));
  }

  private static void send(Outbox outbox) {
    try {
      outbox.sendHeartbeat();
    } catch (OutOfMemoryError e) {
      // Another thread has filled the heap. Letting this out would cancel all later heartbeats.
    }
  }

  void stop() {
    timer.shutdown();
  }
}

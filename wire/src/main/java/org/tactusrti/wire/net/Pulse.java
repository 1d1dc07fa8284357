package org.tactusrti.wire.net;

import io.netty.channel.Channel;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Tells when the other end of a connection has been silent too long. It counts beats of the event
 * loop, which reads the socket before each, instead of reading a clock. So a process that has
 * itself been paused or busy does not blame the other.
 */
final class Pulse {
  /** How many beats make up the timeout. */
  private static final int BEATS = 10;

  private volatile boolean due;
  private volatile boolean heard;
  private int silentBeats;

  /** The nanoseconds between two beats, and between two heartbeats. */
  static long period(Duration timeout) {
    return timeout.toNanos() / BEATS;
  }

  /** Beats until the channel closes, and tells {@code wake} of each beat. */
  void start(Channel channel, Duration timeout, Runnable wake) {
    long period = period(timeout);
    Runnable beat =
        () -> {
          due = true;
          wake.run();
        };
    var beating =
        channel.eventLoop().scheduleWithFixedDelay(beat, period, period, TimeUnit.NANOSECONDS);
    var unused = channel.closeFuture().addListener(closed -> beating.cancel(false));
  }

  /** Bytes have come, be they only part of a frame. */
  void hear() {
    if (!heard) {
      heard = true;
    }
  }

  /** Whether there has been a beat since this was last asked. */
  boolean takeBeat() {
    if (!due) {
      return false;
    }
    due = false;
    silentBeats = heard ? 0 : silentBeats + 1;
    heard = false;
    return true;
  }

  boolean hasStopped() {
    return silentBeats >= BEATS;
  }
}

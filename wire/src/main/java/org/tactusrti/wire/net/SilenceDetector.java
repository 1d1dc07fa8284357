package org.tactusrti.wire.net;

import java.time.Duration;

/**
 * Tells when the other end of a connection has been silent too long. It does not read a clock, but
 * counts checks, each of which follows a read of the stream. So a process that has itself been
 * paused or busy does not blame the other.
 */
final class SilenceDetector {
  /** How many checks make up the timeout. */
  private static final int CHECKS = 10;

  /** Whether bytes have come since the last check, be they only part of a frame. */
  boolean heard;

  private int silentChecks;

  /** The nanoseconds between two checks, and between two heartbeats. */
  static long period(Duration timeout) {
    return timeout.toNanos() / CHECKS;
  }

  /** Counts a check, and says whether the timeout has passed in silence. */
  boolean check() {
    silentChecks = heard ? 0 : silentChecks + 1;
    heard = false;
    return silentChecks >= CHECKS;
  }
}

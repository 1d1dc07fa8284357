package org.tactusrti.lrccore.service;

import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.PeerTransport;

/** The clock and the name of the computer that the core runs on. */
public interface HostSystem {
  /** A reading of a clock that never goes back, in nanoseconds. */
  long nanoTime();

  String hostName();

  /** The way to other federates, or null if there is none. */
  default @Nullable PeerTransport peers() {
    return null;
  }
}

package org.tactusrti.lrccore.service;

/** The clock and the name of the computer that the core runs on. */
public interface HostSystem {
  /** A reading of a clock that never goes back, in nanoseconds. */
  long nanoTime();

  String hostName();
}

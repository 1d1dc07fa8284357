package org.tactusrti.lrccore.service;

/** The little that the core is told of the computer that it runs on. */
public interface HostSystem {
  /** A reading of a clock that never goes back, in nanoseconds. */
  long nanoTime();

  String hostName();
}

package org.tactusrti.routing;

/**
 * The hash code of a handle that is made of a federate's number and a serial. Both are small, so
 * the hash codes of a record and of a {@code long} would be the same for many handles.
 */
public final class HandleHash {
  /** 2^64 divided by the golden ratio, whose multiples spread evenly. */
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private HandleHash() {}

  /** Of a handle that has the federate's number in its high half. */
  public static int of(long handle) {
    return (int) ((handle * MULTIPLIER) >>> Integer.SIZE);
  }

  public static int of(int federate, long serial) {
    return of(((long) federate << Integer.SIZE) + serial);
  }
}

package org.tactusrti.wire.net;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A little of the heap, kept so that a service that has run out can still say why it ends. */
final class MemoryReserve {
  /** The G1 collector divides the heap into about this many regions, and frees only whole ones. */
  private static final int REGIONS = 2048;

  private static final int LEAST_BYTES = 2 << 20;
  private static final int MOST_BYTES = 32 << 20;
  private static final AtomicReference<byte @Nullable []> RESERVE = new AtomicReference<>();

  private MemoryReserve() {}

  /** Sets the reserve aside, unless this JVM has it already. */
  static void keep() {
    if (RESERVE.get() == null) {
      long region = Runtime.getRuntime().maxMemory() / REGIONS;
      RESERVE.set(new byte[(int) Math.max(LEAST_BYTES, Math.min(MOST_BYTES, region))]);
    }
  }

  static void release() {
    RESERVE.set(null);
  }
}

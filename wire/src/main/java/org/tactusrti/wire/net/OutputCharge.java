package org.tactusrti.wire.net;

import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import org.tactusrti.wire.EncodedFrame;
import org.tactusrti.wire.MemoryBudget;

/**
 * Charges the frames that wait for the full sockets of one service. An array that several frames or
 * receivers share is charged once.
 */
final class OutputCharge {
  /** What a frame or a part takes in a queue, besides its bytes. */
  private static final int ENTRY_BYTES = 56;

  /** An array up to this long is charged for each receiver, which costs less than counting them. */
  private static final int SHORT_BYTES = 128;

  private final MemoryBudget.Charge charge;
  private IdentityHashMap<byte[], Integer> holders = new IdentityHashMap<>();
  private long bytes;

  OutputCharge(MemoryBudget budget) {
    charge = budget.open(MemoryBudget.Use.OUTPUT);
  }

  void hold(EncodedFrame frame) {
    count(frame, 1);
  }

  void release(EncodedFrame frame) {
    count(frame, -1);
  }

  /** Tells the budget of all that has been held and released. */
  void update() {
    charge.set(bytes);
    if (bytes == 0) {
      // Its table never shrinks.
      holders = new IdentityHashMap<>();
    }
  }

  @SuppressWarnings("ByteBufferBackingArray") // A part keeps its whole array in memory.
  private void count(EncodedFrame frame, int change) {
    count(frame.head(), change);
    for (ByteBuffer part : frame.rest()) {
      count(part.array(), change);
    }
  }

  private void count(byte[] array, int change) {
    boolean firstOrLast = true;
    if (array.length > SHORT_BYTES) {
      Integer now =
          holders.merge(array, change, (old, more) -> old + more == 0 ? null : old + more);
      firstOrLast = now == null || (change > 0 && now == 1);
    }
    bytes += (long) change * (ENTRY_BYTES + (firstOrLast ? array.length : 0));
  }
}

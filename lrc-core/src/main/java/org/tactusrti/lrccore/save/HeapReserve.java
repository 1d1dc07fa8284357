package org.tactusrti.lrccore.save;

import java.io.IOException;
import java.lang.ref.WeakReference;
import org.tactusrti.wire.Limits;

/**
 * The federate's heap, which the LRC shares with a program that it knows nothing of. So the LRC
 * cannot keep an account of it as the FedExec does, and measures it instead.
 */
final class HeapReserve {
  private static final long MOST_RESERVE_BYTES = 64L * Limits.MIB;

  private HeapReserve() {}

  /** Refuses to take so much more that the program would be left with less than a reserve. */
  static void require(long bytes) throws IOException {
    // Garbage counts as used, so a refusal is made only after a collection. The gap between the two
    // thresholds keeps those collections few.
    if (free() - bytes < reserve() / 2 && collect() && free() - bytes < reserve()) {
      throw new IOException(exhausted("its restored state beside the running one"));
    }
  }

  /** Says that there is no room for {@code what}, and names the limit and the remedy. */
  static String exhausted(String what) {
    return "the federate has no memory for "
        + what
        + ": the limit is its heap of "
        + Runtime.getRuntime().maxMemory() / Limits.MIB
        + " MiB; start it with a larger -Xmx";
  }

  private static long reserve() {
    return Math.min(Runtime.getRuntime().maxMemory() / 10, MOST_RESERVE_BYTES);
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  /** Collects garbage, and says whether the JVM's options allowed that. */
  private static boolean collect() {
    WeakReference<Object> garbage = new WeakReference<>(new Object());
    System.gc();
    return garbage.refersTo(null);
  }
}

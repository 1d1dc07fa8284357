package org.tactusrti.wire;

import java.util.Locale;

/**
 * The memory that the FedExecs of one process may use, and what they use it for. Whatever can grow
 * with users' input holds a {@link Charge}, and asks before it grows. Any thread may call.
 */
public final class MemoryBudget {
  /** What memory is used for. */
  public enum Use {
    /** What stays until a federate removes it: members, objects, names, regions and the like. */
    STATE,
    /** Frames that are being read, or that wait to be written. */
    MESSAGES,
    /** What a save or a restore needs while it lasts, the second state included. */
    SAVES
  }

  /** What the JVM and a FedExec with no members need of the heap, a 16 MiB nursery included. */
  private static final long BASE_BYTES = 24L * Limits.MIB;

  private static final MemoryBudget PROCESS = ofHeap(Runtime.getRuntime().maxMemory());

  private final long limit;
  private final long[] used = new long[Use.values().length];
  private long total;

  /** A budget of this many bytes. */
  public MemoryBudget(long limit) {
    this.limit = limit;
  }

  /** The budget that all federations in this JVM share. */
  public static MemoryBudget ofProcess() {
    return PROCESS;
  }

  /**
   * Leaves a fifth to the collector. Bytes in direct buffers are charged too, so they stay below
   * the JVM's limit on those, which by default is the size of the heap.
   */
  static MemoryBudget ofHeap(long heap) {
    return new MemoryBudget(Math.max(heap / 4, (heap - BASE_BYTES) / 5 * 4));
  }

  /** The most that one use may take. State leaves a quarter, so that messages can always flow. */
  public long limit(Use use) {
    return use == Use.STATE ? limit / 4 * 3 : limit;
  }

  public synchronized long used(Use use) {
    return used[use.ordinal()];
  }

  /**
   * How much more a use may take now; negative if it is past its limit. Messages do not count
   * against state, since they soon pass.
   */
  public synchronized long room(Use use) {
    return use == Use.STATE
        ? Math.min(limit(use) - used(use), limit - used(use) - used(Use.SAVES))
        : limit - total;
  }

  /** Starts a charge of no bytes. */
  public Charge open(Use use) {
    return new Charge(use);
  }

  /** Says that there is no room for {@code what}, and names the limit and the remedy. */
  public synchronized String refusal(Use use, String what) {
    return "the FedExec has no memory for "
        + what
        + ": its limit is "
        + mebibytes(limit)
        + (use == Use.STATE ? ", of which state may take " + mebibytes(limit(use)) : "")
        + ", and it holds "
        + mebibytes(used(Use.STATE))
        + " of state, "
        + mebibytes(used(Use.MESSAGES))
        + " of messages and "
        + mebibytes(used(Use.SAVES))
        + " for saves; remove what the federation no longer needs, or start the daemon with a"
        + " larger -Xmx in JDK_JAVA_OPTIONS";
  }

  private static String mebibytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f MiB", (double) bytes / Limits.MIB);
  }

  /** The bytes that one holder has taken from the budget. */
  public final class Charge implements AutoCloseable {
    private final Use use;
    private long bytes;

    private Charge(Use use) {
      this.use = use;
    }

    /** Takes more if there is room for all of it, and says whether it did. */
    public boolean tryAdd(long more) {
      synchronized (MemoryBudget.this) {
        boolean fits = more <= room(use);
        if (fits) {
          set(bytes + more);
        }
        return fits;
      }
    }

    /** Records what the holder has now, whether or not there is room for it. */
    public void set(long now) {
      synchronized (MemoryBudget.this) {
        used[use.ordinal()] += now - bytes;
        total += now - bytes;
        bytes = now;
      }
    }

    public long bytes() {
      synchronized (MemoryBudget.this) {
        return bytes;
      }
    }

    /** Gives everything back. The charge may be used again. */
    @Override
    public void close() {
      set(0);
    }
  }
}

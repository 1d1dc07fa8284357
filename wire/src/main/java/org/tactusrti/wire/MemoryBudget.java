package org.tactusrti.wire;

import static java.util.Objects.requireNonNull;
import static org.tactusrti.wire.Text.mebibytes;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The memory that the FedExecs of one process may use, and what they use it for. Whatever can grow
 * with users' input holds a {@link Charge}, and asks before it grows. Any thread may call.
 */
public final class MemoryBudget {
  /** What memory is used for. */
  public enum Use {
    /** What stays until a federate removes it: members, objects, names, regions and the like. */
    STATE,
    /** Long frames that are being read or acted on. */
    INPUT,
    /** Frames that wait for a receiver's socket. */
    OUTPUT,
    /** What a save or a restore needs while it lasts, the second state included. */
    SAVES
  }

  /**
   * The bytes that are held, by use.
   *
   * @param waitingFrame the length of the longest frame that waits its turn; 0 if none does
   */
  public record Usage(long state, long saves, long messages, int waitingFrame) {
    /** As {@code equals}, whose first call costs milliseconds. */
    public boolean isSameAs(Usage other) {
      return state == other.state
          && saves == other.saves
          && messages == other.messages
          && waitingFrame == other.waitingFrame;
    }
  }

  /** When a frame may be read. */
  public enum Admission {
    NOW,
    LATER,
    NEVER
  }

  /**
   * A frame up to this long does not queue behind longer ones: a credit's worth, or a save's part.
   */
  private static final int MODEST_BYTES = 2 * Limits.MIB;

  /** What the JVM and a FedExec with no members need of the heap, a 16 MiB nursery included. */
  private static final long BASE_BYTES = 24L * Limits.MIB;

  private static final MemoryBudget PROCESS = ofHeap(Runtime.getRuntime().maxMemory());

  private final long limit;

  /** What the longest frames leave free, and what messages may take however much else is held. */
  private final long headroom;

  private final Map<Use, AtomicLong> used = new EnumMap<>(Use.class);

  /** The charges that wait to read a frame, in the order of their asking, with its length. */
  private final Map<Charge, Integer> waiting = new LinkedHashMap<>();

  private long total;
  private volatile boolean exhausted;
  private final AtomicInteger revision = new AtomicInteger();

  /** A budget of this many bytes. */
  public MemoryBudget(long limit) {
    this.limit = limit;
    this.headroom = limit / 16;
    for (Use use : Use.values()) {
      used.put(use, new AtomicLong());
    }
  }

  /** The budget that all federations in this JVM share. */
  public static MemoryBudget ofProcess() {
    return PROCESS;
  }

  /**
   * Leaves a fifth to the collector. All that waits is on the heap: of direct memory, each
   * federation needs only its standing buffers.
   */
  static MemoryBudget ofHeap(long heap) {
    return new MemoryBudget(Math.max(heap / 4, (heap - BASE_BYTES) / 5 * 4));
  }

  /** The most that one use may take. State leaves a quarter, so that messages can always flow. */
  public long limit(Use use) {
    return use == Use.STATE ? limit / 4 * 3 : limit;
  }

  public long used(Use use) {
    return requireNonNull(used.get(use)).get();
  }

  /** What all hold but these two charges, one for state and one for saves. */
  public synchronized Usage usageBeside(Charge state, Charge saves) {
    return new Usage(
        used(Use.STATE) - state.bytes, used(Use.SAVES) - saves.bytes, messages(), longestWaiting());
  }

  /** A number that changes whenever the usage does, unless only the bytes of messages have. */
  public int revision() {
    return revision.get();
  }

  private long messages() {
    return used(Use.INPUT) + used(Use.OUTPUT);
  }

  /**
   * Whether the budget is overdrawn by messages, so that no more may be made until some have gone.
   */
  public boolean isExhausted() {
    return exhausted;
  }

  /**
   * The longest message that fits beside the present state, once all others have gone; at least a
   * MiB.
   */
  public long largestMessage() {
    return Math.max(Limits.MIB, limit - headroom - used(Use.STATE));
  }

  /** The state may have grown a little since the sender was told of the largest message. */
  private long longestFrame() {
    return largestMessage() + 2 * headroom + Limits.MIB;
  }

  /** The length of the longest frame that waits its turn among the long ones; 0 if none. */
  private int longestWaiting() {
    int longest = 0;
    for (int frameBytes : waiting.values()) {
      longest = Math.max(longest, frameBytes);
    }
    return longest > MODEST_BYTES ? longest : 0;
  }

  /** Whether a frame waits that cannot be read until a save or a restore gives back its memory. */
  public synchronized boolean isFrameBlockedBySaves() {
    return longestWaiting() > Math.max(0, longestFrame() - used(Use.SAVES));
  }

  /**
   * How much more a use may take now; negative if it is past its limit. Messages do not count
   * against state, since they soon pass. But a frame that waits its turn can no longer be refused
   * to its sender, so state leaves room for it.
   */
  public synchronized long room(Use use) {
    return use == Use.STATE
        ? Math.min(limit(use), limit - Math.max(used(Use.SAVES), longestWaiting())) - used(use)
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
        + mebibytes(messages())
        + " of messages and "
        + mebibytes(used(Use.SAVES))
        + " for saves; remove what the federation no longer needs, or start the daemon with a"
        + " larger -Xmx in JDK_JAVA_OPTIONS";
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

    /**
     * Takes the memory for a frame if it is this holder's turn and there is room. After {@code
     * LATER} the holder keeps its place, so it must ask again or close.
     */
    public Admission addInTurn(int frameBytes) {
      synchronized (MemoryBudget.this) {
        Admission admission = admission(frameBytes);
        setWaiting(admission == Admission.LATER ? frameBytes : 0);
        if (admission == Admission.NOW) {
          set(bytes + frameBytes);
        }
        return admission;
      }
    }

    /** Records the length of the frame that the holder waits to read; 0 for none. */
    public void setWaiting(int frameBytes) {
      synchronized (MemoryBudget.this) {
        Integer before = frameBytes == 0 ? waiting.remove(this) : waiting.put(this, frameBytes);
        if (frameBytes != (before == null ? 0 : before)) {
          revision.incrementAndGet();
        }
      }
    }

    private Admission admission(int frameBytes) {
      boolean quiet = messages() <= headroom;
      if (frameBytes <= MODEST_BYTES) {
        return quiet || frameBytes <= room(use) ? Admission.NOW : Admission.LATER;
      }
      long most = longestFrame();
      if (frameBytes > most) {
        return Admission.NEVER;
      }
      boolean inTurn = waiting.isEmpty() || waiting.keySet().iterator().next().equals(this);
      boolean fits =
          frameBytes <= room(use) - headroom || (quiet && frameBytes <= most - used(Use.SAVES));
      return inTurn && fits ? Admission.NOW : Admission.LATER;
    }

    /** Records what the holder has now, whether or not there is room for it. */
    public void set(long now) {
      synchronized (MemoryBudget.this) {
        requireNonNull(used.get(use)).addAndGet(now - bytes);
        total += now - bytes;
        if (now != bytes && (use == Use.STATE || use == Use.SAVES)) {
          revision.incrementAndGet();
        }
        bytes = now;
        exhausted = total > limit && messages() > headroom;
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
      synchronized (MemoryBudget.this) {
        setWaiting(0);
        set(0);
      }
    }
  }
}

package org.tactusrti.wire.net;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Waits for shared-memory streams as well as for a {@link Poller}'s sockets. While the rings keep a
 * thread busy it makes a system call only now and then, to look at the sockets.
 */
final class RingPoller {
  /** How long input from the rings may keep the sockets from being looked at. */
  private static final long SOCKET_NANOS = 100_000;

  /** A spin starts with this long in which it keeps its core, since a yield takes microseconds. */
  private static final long BUSY_NANOS = 10_000;

  /** A transfer of this size takes far longer to act on than a wake-up does. */
  static final int BULK_BYTES = 16 << 10;

  final Poller poller;

  /** Whether a ring has carried something since the last sleep. If not, a spin would not pay. */
  boolean used;

  /** Whether the last transfer was in bulk, so that a spin would only take time from others. */
  boolean streaming;

  private final SpinPolicy spins = new SpinPolicy(Runtime.getRuntime().availableProcessors());
  private final SpinPolicy busySpins = new SpinPolicy(Runtime.getRuntime().availableProcessors());

  /** It is replaced under the lock, and read without it. */
  private volatile SharedMemoryStream[] streams = {};

  private long socketsSeen;
  private int sleeps;

  RingPoller(Poller poller) {
    this.poller = poller;
  }

  void add(SharedMemoryStream stream) {
    SharedMemoryStream[] more = Arrays.copyOf(streams, streams.length + 1);
    more[more.length - 1] = stream;
    streams = more;
    poller.wakeUp();
  }

  void remove(SharedMemoryStream stream) {
    SharedMemoryStream[] rest = streams.clone();
    int count = 0;
    for (SharedMemoryStream each : rest) {
      if (!each.equals(stream)) {
        rest[count++] = each;
      }
    }
    streams = Arrays.copyOf(rest, count);
  }

  /**
   * As {@link Poller#select}.
   *
   * @param maySpin whether this is a federate's own thread
   * @param again whether the last turn did not give the thread what it waits for
   */
  void select(long nanos, boolean maySpin, boolean again) {
    SharedMemoryStream[] all = streams;
    if (nanos <= 0 || all.length == 0) {
      poller.select(nanos);
      collect(all);
      return;
    }
    long now = System.nanoTime();
    boolean found = collect(all);
    boolean worthSpinning = maySpin && used && !streaming;
    if (again || now - socketsSeen > SOCKET_NANOS) {
      socketsSeen = now;
      if ((found || (worthSpinning && spins.isDue())) && poller.selectNow()) {
        used |= found;
        return;
      }
    }
    if (found || (worthSpinning && spins.begin() && spin(all, now, nanos))) {
      used = true;
    } else {
      sleep(all, nanos);
    }
  }

  /** Makes the handlers of the streams that are ready due, and says whether there are any. */
  private boolean collect(SharedMemoryStream[] all) {
    boolean found = false;
    for (SharedMemoryStream stream : all) {
      if (stream.isReady()) {
        poller.makeDue(stream.handler);
        found = true;
      }
    }
    return found;
  }

  /**
   * It yields between looks, so a spin takes only a core that nobody else wants, and an other end
   * that shares the core gets it at once. If some other thread takes it, the spin runs over.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler.
  private boolean spin(SharedMemoryStream[] all, long start, long nanos) {
    if (busySpins.begin() && spinBusily(all, start)) {
      spins.paid();
      return true;
    }
    long limit = Math.min(nanos, SpinPolicy.SPIN_NANOS);
    while (!poller.isWoken()) {
      Thread.yield();
      boolean found = collect(all);
      if (System.nanoTime() - start > limit) {
        spins.wasted();
        return found;
      } else if (found) {
        spins.paid();
        return true;
      }
    }
    return false;
  }

  /** This pays only while the other end has a core of its own, and its code has been compiled. */
  private boolean spinBusily(SharedMemoryStream[] all, long start) {
    do {
      Thread.onSpinWait();
      VarHandle.acquireFence();
      if (collect(all)) {
        busySpins.paid();
        return true;
      }
    } while (System.nanoTime() - start < BUSY_NANOS);
    busySpins.wasted();
    return false;
  }

  /** It looks again after it has said that it sleeps, since a write just before rang no bell. */
  void sleep(SharedMemoryStream[] all, long nanos) {
    sleeps = sleeps == Integer.MAX_VALUE ? 1 : sleeps + 1;
    for (SharedMemoryStream stream : all) {
      stream.announceSleep(sleeps);
    }
    VarHandle.fullFence();
    boolean found = collect(all);
    if (!found) {
      poller.select(nanos);
      socketsSeen = System.nanoTime();
    }
    for (SharedMemoryStream stream : all) {
      stream.announceSleep(0);
    }
    used = found || collect(all);
  }
}

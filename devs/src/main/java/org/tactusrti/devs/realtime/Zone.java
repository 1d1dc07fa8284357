package org.tactusrti.devs.realtime;

import java.util.Arrays;

/**
 * A convex set of clock readings, as the tightest bound on each difference of two clocks: a
 * difference bound matrix. Clock 0 always reads zero.
 */
final class Zone {
  private static final long UNBOUNDED = Long.MAX_VALUE;

  private final int size;

  /** Twice the bound on the row's clock less the column's, and one more if it may be reached. */
  private final long[] bounds;

  /** Whether a wider zone has been found, whose successors include this one's. */
  boolean superseded;

  /** A zone in which all clocks read zero. */
  Zone(int clocks) {
    size = clocks + 1;
    bounds = new long[size * size];
    Arrays.fill(bounds, atMost(0));
  }

  Zone(Zone other) {
    size = other.size;
    bounds = other.bounds.clone();
  }

  static long atMost(long value) {
    return 2 * value + 1;
  }

  static long below(long value) {
    return 2 * value;
  }

  private static long sum(long one, long other) {
    return one == UNBOUNDED || other == UNBOUNDED ? UNBOUNDED : one + other - ((one | other) & 1);
  }

  /** Whether some reading keeps the bound on clock i less clock j. */
  boolean allows(int i, int j, long bound) {
    return sum(bounds[j * size + i], bound) >= atMost(0);
  }

  /**
   * Keeps only the readings within the bound on clock i less clock j, and says whether there are
   * any. If not, the zone is of no use.
   */
  boolean restrict(int i, int j, long bound) {
    if (!allows(i, j, bound)) {
      return false;
    }
    if (bound < bounds[i * size + j]) {
      for (int from = 0; from < size; from++) {
        long toJ = sum(bounds[from * size + i], bound);
        for (int to = 0; to < size && toJ != UNBOUNDED; to++) {
          bounds[from * size + to] =
              Math.min(bounds[from * size + to], sum(toJ, bounds[j * size + to]));
        }
      }
    }
    return true;
  }

  void reset(int clock) {
    for (int other = 0; other < size; other++) {
      bounds[clock * size + other] = bounds[other];
      bounds[other * size + clock] = bounds[other * size];
    }
    bounds[clock * size + clock] = atMost(0);
  }

  /** The clock may read anything, so that zones do not differ by one that nobody looks at. */
  void forget(int clock) {
    for (int other = 0; other < size; other++) {
      bounds[clock * size + other] = UNBOUNDED;
      bounds[other * size + clock] = bounds[other * size];
    }
    bounds[clock * size + clock] = atMost(0);
  }

  void letTimePass() {
    for (int clock = 1; clock < size; clock++) {
      bounds[clock * size] = UNBOUNDED;
    }
  }

  boolean covers(Zone other) {
    for (int i = 0; i < bounds.length; i++) {
      if (bounds[i] < other.bounds[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * A sum of the bounds on each later clock less each earlier one, or the other way round. A zone
   * that covers another has at least its reach both ways. The difference of two reaches fits a
   * long.
   */
  long reach(boolean up) {
    long most = Long.MAX_VALUE / 2 / bounds.length;
    long reach = 0;
    for (int later = 1; later < size; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        long bound = bounds[up ? later * size + earlier : earlier * size + later];
        reach += Math.max(-most, Math.min(most, bound));
      }
    }
    return reach;
  }

  int cells() {
    return bounds.length;
  }
}

package org.tactusrti.devs.realtime;

import java.util.Arrays;

/**
 * Zones of which none covers another. A search spends most of its time here, so each zone's two
 * {@linkplain Zone#reach reaches} lie in flat arrays, and spare nearly all comparisons.
 */
final class Zones {
  private Zone[] zones = new Zone[2];
  private long[] ups = new long[2];
  private long[] downs = new long[2];
  private int size;

  int size() {
    return size;
  }

  /** Adds a zone unless one covers it, and says whether it did. Those that it covers go. */
  boolean add(Zone zone) {
    long up = zone.reach(true);
    long down = zone.reach(false);
    // The newest is the likeliest to cover it.
    for (int i = size - 1; i >= 0; i--) {
      if (neitherIsNegative(ups[i] - up, downs[i] - down) && zones[i].covers(zone)) {
        return false;
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      if (neitherIsNegative(up - ups[i], down - downs[i]) && zone.covers(zones[i])) {
        zones[i].superseded = true;
        size--;
        put(i, zones[size], ups[size], downs[size]);
      }
    }
    if (size == zones.length) {
      zones = Arrays.copyOf(zones, 2 * size);
      ups = Arrays.copyOf(ups, 2 * size);
      downs = Arrays.copyOf(downs, 2 * size);
    }
    put(size++, zone, up, down);
    return true;
  }

  /**
   * Tests both in one branch, which is nearly always false. Two separate branches would be hard to
   * predict, and slow.
   */
  private static boolean neitherIsNegative(long one, long other) {
    return (one | other) >= 0;
  }

  private void put(int at, Zone zone, long up, long down) {
    zones[at] = zone;
    ups[at] = up;
    downs[at] = down;
  }
}

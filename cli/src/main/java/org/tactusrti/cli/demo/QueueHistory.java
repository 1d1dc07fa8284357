package org.tactusrti.cli.demo;

import java.util.Arrays;

/**
 * The longest that a queue was in each of many equal intervals. As time goes on neighbouring
 * intervals merge, so a run of any length takes the same room.
 */
final class QueueHistory {
  private static final int MOST_INTERVALS = 4096;

  private final int[] longest = new int[MOST_INTERVALS];
  private double width = 1.0 / MOST_INTERVALS;
  private double time;
  private int length;

  /** A length that lasts no time, as when a job passes straight through, does not count. */
  void change(double when, int by) {
    if (when > time) {
      while (when >= width * MOST_INTERVALS) {
        mergeNeighbours();
      }
      for (int i = (int) (time / width); i * width < when; i++) {
        longest[i] = Math.max(longest[i], length);
      }
      time = when;
    }
    length += by;
  }

  private void mergeNeighbours() {
    for (int i = 0; i < MOST_INTERVALS / 2; i++) {
      longest[i] = Math.max(longest[2 * i], longest[2 * i + 1]);
    }
    Arrays.fill(longest, MOST_INTERVALS / 2, MOST_INTERVALS, 0);
    width *= 2;
  }

  /** The longest in each of so many equal parts of the time up to the last change. */
  int[] longestIn(int parts) {
    int used = (int) Math.ceil(time / width);
    int[] columns = new int[parts];
    for (int i = 0; i < used; i++) {
      int part = i * parts / used;
      columns[part] = Math.max(columns[part], longest[i]);
    }
    return columns;
  }
}

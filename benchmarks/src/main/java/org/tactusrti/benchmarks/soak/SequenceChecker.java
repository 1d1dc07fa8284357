package org.tactusrti.benchmarks.soak;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that each sender's numbered notes come once each, and in order. */
final class SequenceChecker {
  private record Stream(int sender, boolean stamped) {}

  private final Map<Stream, Long> next = new HashMap<>();

  long received;
  long lost;
  long doubled;

  /**
   * This sender's notes are due from its first on. Of any other, the first to come sets the count.
   */
  void expectAll(int sender) {
    next.put(new Stream(sender, true), 0L);
    next.put(new Stream(sender, false), 0L);
  }

  void hear(int sender, boolean stamped, long number) {
    received++;
    Stream stream = new Stream(sender, stamped);
    long expected = next.getOrDefault(stream, number);
    if (number < expected) {
      doubled++;
    } else {
      lost += number - expected;
      next.put(stream, number + 1);
    }
  }

  /** Counts as lost what has not come of the {@code count} notes of each kind that were sent. */
  void close(int sender, long count) {
    for (boolean stamped : List.of(true, false)) {
      lost += count - next.getOrDefault(new Stream(sender, stamped), 0L);
    }
  }
}

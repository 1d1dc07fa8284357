package org.tactusrti.time;

import hla.rti1516e.LogicalTime;

/**
 * Names one of a sender's messages. They sort in the order in which they cease to be retractable.
 */
public record SentMessage<T extends LogicalTime<T, ?>>(T stamp, long serial)
    implements Comparable<SentMessage<T>> {

  /** Sorts after every message stamped {@code time} or earlier. */
  public static <T extends LogicalTime<T, ?>> SentMessage<T> lastAt(T time) {
    return new SentMessage<>(time, Long.MAX_VALUE);
  }

  @Override
  public int compareTo(SentMessage<T> other) {
    int order = stamp.compareTo(other.stamp);
    return order != 0 ? order : Long.compare(serial, other.serial);
  }
}

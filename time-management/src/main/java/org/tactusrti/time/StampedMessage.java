package org.tactusrti.time;

import hla.rti1516e.LogicalTime;

/**
 * A message sent in timestamp order, with what time management needs to know of it.
 *
 * @param serial its place in the sender's send order; the parts (passels) of one update share it
 * @param message whatever the LRC needs to deliver it
 * @param weight about how much memory that takes
 */
public record StampedMessage<T extends LogicalTime<T, ?>, M>(
    T stamp, String senderName, int sender, long serial, M message, int weight) {
  /** Orders messages of one timestamp by sender name, then send order, so that a run repeats. */
  int compareOrigin(StampedMessage<T, ?> other) {
    int order = senderName.compareTo(other.senderName);
    if (order != 0) {
      return order;
    }
    return sender != other.sender
        ? Integer.compare(sender, other.sender)
        : Long.compare(serial, other.serial);
  }
}

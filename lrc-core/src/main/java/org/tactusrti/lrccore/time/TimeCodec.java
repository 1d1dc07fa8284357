package org.tactusrti.lrccore.time;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.StampedMessage;
import org.tactusrti.time.TimeType;
import org.tactusrti.wire.DataMessage;

/** Reads the times of a message. */
public record TimeCodec<T extends LogicalTime<T, ?>>(TimeType<T> timeType) {
  public T time(DataMessage message) {
    return timeType.decodeTime(
        message.bytes(), message.timeStart, message.timeEnd - message.timeStart);
  }

  T floor(DataMessage message) {
    return timeType.decodeTime(
        message.bytes(), message.timeEnd, message.floorEnd - message.timeEnd);
  }

  public StampedMessage<T, DataMessage> stamped(DataMessage message, String senderName) {
    return new StampedMessage<>(
        time(message), senderName, message.sender, message.serial, message, message.weight());
  }
}

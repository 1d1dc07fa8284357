package org.tactusrti.lrccore.time;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import hla.rti1516e.LogicalTime;
import org.tactusrti.time.StampedMessage;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.wire.DataMessage;

/** Times and lookaheads, to and from their form in a frame. */
record TimeCodec<T extends LogicalTime<T, ?>>(TimeType<T> timeType) {
  ByteString bytes(T time) {
    return UnsafeByteOperations.unsafeWrap(timeType.encode(time));
  }

  ByteString bytes(Lookahead<T> lookahead) {
    return UnsafeByteOperations.unsafeWrap(timeType.encode(lookahead));
  }

  T time(ByteString encoded) {
    return timeType.decodeTime(encoded.toByteArray());
  }

  Lookahead<T> lookahead(ByteString encoded) {
    return timeType.decodeLookahead(encoded.toByteArray());
  }

  T time(DataMessage message) {
    return timeType.decodeTime(
        message.bytes(), message.timeStart, message.timeEnd - message.timeStart);
  }

  T floor(DataMessage message) {
    return timeType.decodeTime(
        message.bytes(), message.timeEnd, message.floorEnd - message.timeEnd);
  }

  StampedMessage<T, DataMessage> stamped(DataMessage message, String senderName) {
    return new StampedMessage<>(
        time(message), senderName, message.sender, message.serial, message, message.weight());
  }
}

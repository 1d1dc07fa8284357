package org.tactusrti.lrc.time;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import hla.rti1516e.LogicalTime;
import org.tactusrti.time.StampedMessage;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Message;

/** Times and lookaheads, to and from their form in a frame. */
record TimeCodec<T extends LogicalTime<T, ?>>(TimeType<T> timeline) {
  ByteString bytes(T time) {
    return UnsafeByteOperations.unsafeWrap(timeline.encode(time));
  }

  ByteString bytes(Lookahead<T> lookahead) {
    return UnsafeByteOperations.unsafeWrap(timeline.encode(lookahead));
  }

  T time(ByteString encoded) {
    return timeline.decodeTime(encoded.toByteArray());
  }

  Lookahead<T> lookahead(ByteString encoded) {
    return timeline.decodeLookahead(encoded.toByteArray());
  }

  StampedMessage<T, Message> stamped(Message message, String senderName) {
    return new StampedMessage<>(
        time(message.getTime()),
        senderName,
        message.getSender(),
        message.getSerial(),
        message,
        Packet.weight(message));
  }
}

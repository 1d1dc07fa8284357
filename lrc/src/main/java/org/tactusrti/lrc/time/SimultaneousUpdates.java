package org.tactusrti.lrc.time;

import com.google.protobuf.ByteString;
import hla.rti1516e.LogicalTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.tactusrti.time.FederateTime;
import org.tactusrti.time.StampedMessage;
import org.tactusrti.wire.proto.Message;

/**
 * Puts a delete behind the queued updates of its object that have the same timestamp, which the
 * standard allows (6.10) and which would otherwise find the object gone.
 */
final class SimultaneousUpdates<T extends LogicalTime<T, ?>> {
  private final FederateTime<T, Message> time;
  private final TimeCodec<T> codec;

  /** The timestamp of the last delete that had its turn. Empty once that is of no more use. */
  private ByteString stamp = ByteString.EMPTY;

  /** By object, how many updates with that timestamp are queued, at most. */
  private Map<Long, Integer> updates = new HashMap<>();

  /** By identity, since each discovery of an object brings another copy of its delete. */
  private Set<Message> postponed = Collections.newSetFromMap(new IdentityHashMap<>());

  SimultaneousUpdates(FederateTime<T, Message> time, TimeCodec<T> codec) {
    this.time = time;
    this.codec = codec;
  }

  /** Counts a message that enters the queue, or one that leaves it. */
  void note(Message message, boolean enters) {
    if (!stamp.isEmpty()
        && message.getKind() == Message.Kind.UPDATE
        && stamp.equals(message.getTime())) {
      updates.merge(message.getSubject(), enters ? 1 : -1, Integer::sum);
    }
  }

  /** Queues a delete that has its turn again, if it must wait, and says whether it did. */
  boolean postpone(Message delete, String senderName) {
    StampedMessage<T, Message> stamped = codec.stamped(delete, senderName);
    if (!stamp.equals(delete.getTime())) {
      clear();
      stamp = delete.getTime();
      time.input().queuedAt(stamped.stamp()).forEach(message -> note(message, true));
    }
    boolean waits = updates.getOrDefault(delete.getSubject(), 0) > 0 && postponed.add(delete);
    if (waits) {
      time.input().postpone(stamped);
    }
    return waits;
  }

  void clear() {
    if (!stamp.isEmpty()) {
      stamp = ByteString.EMPTY;
      updates = new HashMap<>();
      postponed = Collections.newSetFromMap(new IdentityHashMap<>());
    }
  }
}

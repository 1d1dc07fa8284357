package org.tactusrti.lrc.time;

import hla.rti1516e.LogicalTime;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.tactusrti.time.SentMessage;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.Retracted;
import org.tactusrti.wire.proto.SavedTime;

/** What a receiver must remember in case messages are retracted. */
final class Retractions<T extends LogicalTime<T, ?>> {
  private record Key(int sender, long serial) {}

  /** A best-effort message that is this many retractions late is not expected. */
  private static final int REMEMBERED = 4096;

  private final TimeCodec<T> codec;
  private final Recipient.Deletes recipient;

  /**
   * By sender, the delivered messages that may yet be retracted. Only a delete is kept itself; the
   * empty message stands for any other.
   */
  private final Map<Integer, NavigableMap<SentMessage<T>, Message>> delivered = new TreeMap<>();

  private final Set<Key> retracted = new LinkedHashSet<>();

  Retractions(TimeCodec<T> codec, Recipient.Deletes recipient) {
    this.codec = codec;
    this.recipient = recipient;
  }

  void delivered(Message message, T stamp) {
    delivered
        .computeIfAbsent(message.getSender(), first -> new TreeMap<>())
        .put(
            new SentMessage<>(stamp, message.getSerial()),
            isDelete(message) ? message : Message.getDefaultInstance());
  }

  private static boolean isDelete(Message message) {
    return message.getKind() == Message.Kind.DELETE;
  }

  /**
   * Forgets what was sent before this message, at or below the floor that its sender had reached.
   * What was sent later may have overtaken it, from a later period of regulation with a lower
   * floor.
   */
  void prune(Message message) {
    NavigableMap<SentMessage<T>, Message> ofSender = delivered.get(message.getSender());
    if (ofSender != null && !ofSender.isEmpty()) {
      Iterator<Map.Entry<SentMessage<T>, Message>> below =
          ofSender
              .headMap(SentMessage.lastAt(codec.time(message.getFloor())))
              .entrySet()
              .iterator();
      while (below.hasNext()) {
        Map.Entry<SentMessage<T>, Message> entry = below.next();
        if (entry.getKey().serial() < message.getSerial()) {
          forget(entry.getValue());
          below.remove();
        }
      }
    }
  }

  void left(int sender) {
    NavigableMap<SentMessage<T>, Message> ofSender = delivered.remove(sender);
    if (ofSender != null) {
      ofSender.values().forEach(this::forget);
    }
  }

  private void forget(Message message) {
    if (isDelete(message)) {
      recipient.isFinal(message);
    }
  }

  /** Notes a retraction, and says whether its message has been delivered. */
  boolean retract(Message retraction) {
    retracted.add(new Key(retraction.getSender(), retraction.getSerial()));
    if (retracted.size() > REMEMBERED) {
      retracted.remove(retracted.iterator().next());
    }
    NavigableMap<SentMessage<T>, Message> ofSender = delivered.get(retraction.getSender());
    return ofSender != null && ofSender.remove(key(retraction)) != null;
  }

  /** Whether a best-effort message has been overtaken by its retraction. */
  boolean isRetracted(Message message) {
    return retracted.contains(new Key(message.getSender(), message.getSerial()));
  }

  void save(SavedTime.Builder saved) {
    delivered.forEach(
        (sender, messages) ->
            messages.forEach(
                (sent, message) ->
                    saved.addRetractable(
                        Retracted.newBuilder()
                            .setRetraction(
                                message.toBuilder()
                                    .setSender(sender)
                                    .setSerial(sent.serial())
                                    .setTime(codec.bytes(sent.stamp()))))));
  }

  void restore(SavedTime saved) {
    for (Retracted entry : saved.getRetractableList()) {
      Message message = migrate(entry);
      delivered(message, key(message).stamp());
    }
  }

  /** The message of a saved entry. Earlier releases kept a delete's object in the entry itself. */
  Message migrate(Retracted entry) {
    if (entry.getRevived().getHandle() == 0) {
      return entry.getRetraction();
    }
    Message delete =
        entry.getRetraction().toBuilder()
            .setKind(Message.Kind.DELETE)
            .setSubject(entry.getRevived().getHandle())
            .build();
    recipient.restoreRemoved(entry.getRevived(), delete);
    return delete;
  }

  private SentMessage<T> key(Message message) {
    return new SentMessage<>(codec.time(message.getTime()), message.getSerial());
  }
}

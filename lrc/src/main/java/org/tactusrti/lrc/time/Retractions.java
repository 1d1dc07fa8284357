package org.tactusrti.lrc.time;

import hla.rti1516e.LogicalTime;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.Sent;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedTime;

/** What a receiver must remember in case messages are retracted. */
final class Retractions<T extends LogicalTime<T, ?>> {
  private record Key(int sender, long serial) {}

  /** A best-effort message that is this many retractions late is not expected. */
  private static final int REMEMBERED = 4096;

  private final TimeCodec<T> codec;

  /**
   * By sender, the delivered messages that may yet be retracted, and the object that each removed,
   * if any.
   */
  private final Map<Integer, NavigableMap<Sent<T>, Instance>> delivered = new TreeMap<>();

  private final Set<Key> retracted = new LinkedHashSet<>();

  Retractions(TimeCodec<T> codec) {
    this.codec = codec;
  }

  void delivered(Message message, T stamp, Instance removed) {
    delivered
        .computeIfAbsent(message.getSender(), first -> new TreeMap<>())
        .put(new Sent<>(stamp, message.getSerial()), removed);
  }

  /**
   * Forgets what was sent before this message, at or below the floor that its sender had reached.
   * What was sent later may have overtaken it, from a later period of regulation with a lower
   * floor.
   */
  void prune(Message message) {
    NavigableMap<Sent<T>, Instance> ofSender = delivered.get(message.getSender());
    if (ofSender != null && !ofSender.isEmpty()) {
      ofSender
          .headMap(Sent.lastAt(codec.time(message.getFloor())))
          .keySet()
          .removeIf(sent -> sent.serial() < message.getSerial());
    }
  }

  void left(int sender) {
    delivered.remove(sender);
  }

  /** Notes a retraction. If its message has been delivered, returns what that removed. */
  @Nullable Instance retract(Message retraction) {
    retracted.add(new Key(retraction.getSender(), retraction.getSerial()));
    if (retracted.size() > REMEMBERED) {
      retracted.remove(retracted.iterator().next());
    }
    NavigableMap<Sent<T>, Instance> ofSender = delivered.get(retraction.getSender());
    return ofSender == null ? null : ofSender.remove(key(retraction));
  }

  /** Whether a best-effort message has been overtaken by its retraction. */
  boolean isRetracted(Message message) {
    return retracted.contains(new Key(message.getSender(), message.getSerial()));
  }

  void save(SavedTime.Builder saved) {
    delivered.forEach(
        (sender, messages) ->
            messages.forEach(
                (sent, removed) ->
                    saved
                        .addRetractableBuilder()
                        .setRevived(removed)
                        .setRetraction(
                            Message.newBuilder()
                                .setSender(sender)
                                .setSerial(sent.serial())
                                .setTime(codec.bytes(sent.stamp())))));
  }

  void restore(SavedTime saved) {
    saved
        .getRetractableList()
        .forEach(
            entry ->
                delivered(
                    entry.getRetraction(), key(entry.getRetraction()).stamp(), entry.getRevived()));
  }

  private Sent<T> key(Message message) {
    return new Sent<>(codec.time(message.getTime()), message.getSerial());
  }
}

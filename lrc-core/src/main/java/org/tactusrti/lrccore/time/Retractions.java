package org.tactusrti.lrccore.time;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessages;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.Retracted;
import org.tactusrti.wire.proto.SavedTime;

/** What a receiver must remember in case messages are retracted. */
final class Retractions<T extends LogicalTime<T, ?>> {
  private record Key(int sender, long serial) {}

  /** A best-effort message that is this many retractions late is not expected. */
  private static final int REMEMBERED = 4096;

  private final TimeCodec<T> codec;
  private final MessageRecipient.Deletes recipient;

  /** By the handle of the sender; null where none of its messages has been delivered. */
  private final List<@Nullable RetractableMessages<T>> delivered = new ArrayList<>();

  private final Set<Key> retracted = new LinkedHashSet<>();

  Retractions(TimeCodec<T> codec, MessageRecipient.Deletes recipient) {
    this.codec = codec;
    this.recipient = recipient;
  }

  void delivered(DataMessage message, T stamp) {
    RetractableMessages<T> ofSender = ofSender(message.sender);
    (ofSender == null ? addSender(message.sender) : ofSender)
        .add(
            new RetractableMessages.Delivered<>(
                stamp, message.serial, message.kind == DataMessage.Kind.DELETE ? message : null));
  }

  private @Nullable RetractableMessages<T> ofSender(int sender) {
    return sender < delivered.size() ? delivered.get(sender) : null;
  }

  private RetractableMessages<T> addSender(int sender) {
    while (delivered.size() <= sender) {
      delivered.add(null);
    }
    RetractableMessages<T> messages = new RetractableMessages<>(recipient);
    delivered.set(sender, messages);
    return messages;
  }

  /**
   * Forgets what was sent before this message, at or below the floor that its sender had reached.
   * What was sent later may have overtaken it, from a later period of regulation with a lower
   * floor.
   */
  void prune(DataMessage message) {
    RetractableMessages<T> ofSender = ofSender(message.sender);
    if (ofSender != null && !ofSender.isEmpty()) {
      ofSender.prune(codec.floor(message), message.serial);
    }
  }

  void left(int sender) {
    RetractableMessages<T> ofSender = ofSender(sender);
    if (ofSender != null) {
      delivered.set(sender, null);
      ofSender.forgetAll();
    }
  }

  /** Notes a retraction, and says whether its message has been delivered. */
  boolean retract(DataMessage retraction) {
    retracted.add(new Key(retraction.sender, retraction.serial));
    if (retracted.size() > REMEMBERED) {
      retracted.remove(retracted.iterator().next());
    }
    RetractableMessages<T> ofSender = ofSender(retraction.sender);
    return ofSender != null && ofSender.remove(codec.time(retraction), retraction.serial);
  }

  /** Whether a best-effort message has been overtaken by its retraction. */
  boolean isRetracted(DataMessage message) {
    return !retracted.isEmpty() && retracted.contains(new Key(message.sender, message.serial));
  }

  void save(SavedTime.Builder saved) {
    for (int sender = 0; sender < delivered.size(); sender++) {
      RetractableMessages<T> ofSender = delivered.get(sender);
      if (ofSender == null) {
        continue;
      }
      for (RetractableMessages.Delivered<T> each : ofSender.all()) {
        Message.Builder message =
            each.delete == null
                ? Message.newBuilder()
                : DataMessages.toProto(each.delete).toBuilder();
        saved.addRetractable(
            Retracted.newBuilder()
                .setRetraction(
                    message
                        .setSender(sender)
                        .setSerial(each.serial)
                        .setTime(codec.bytes(each.stamp))));
      }
    }
  }

  void restore(SavedTime saved) {
    for (Retracted entry : saved.getRetractableList()) {
      DataMessage message = migrate(entry);
      delivered(message, codec.time(message));
    }
  }

  /** The message of a saved entry. Earlier releases kept a delete's object in the entry itself. */
  DataMessage migrate(Retracted entry) {
    if (entry.getRevived().getHandle() == 0) {
      return DataMessages.of(entry.getRetraction(), 0);
    }
    DataMessage delete =
        DataMessages.of(
            entry.getRetraction().toBuilder()
                .setKind(Message.Kind.DELETE)
                .setSubject(entry.getRevived().getHandle())
                .build(),
            0);
    recipient.restoreRemoved(entry.getRevived(), delete);
    return delete;
  }
}

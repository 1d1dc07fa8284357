package org.tactusrti.lrccore.time;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.DataMessage;

/** What a receiver must remember in case messages are retracted. */
public final class Retractions<T extends LogicalTime<T, ?>> {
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

  public void delivered(DataMessage message, T stamp) {
    RetractableMessages<T> ofSender = ofSender(message.sender);
    (ofSender == null ? addSender(message.sender) : ofSender)
        .add(
            new RetractableMessages.Delivered<>(
                stamp, message.serial, message.kind == DataMessage.Kind.DELETE ? message : null));
  }

  /** By sender, what has been delivered and may yet be retracted. */
  public Map<Integer, Collection<RetractableMessages.Delivered<T>>> retractable() {
    Map<Integer, Collection<RetractableMessages.Delivered<T>>> all = new TreeMap<>();
    for (int sender = 0; sender < delivered.size(); sender++) {
      RetractableMessages<T> ofSender = delivered.get(sender);
      if (ofSender != null) {
        all.put(sender, ofSender.all());
      }
    }
    return all;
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
}

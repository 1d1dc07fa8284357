package org.tactusrti.lrc.time;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Message;

/** What a receiver must remember in case messages are retracted. */
final class Retractions {
  private record Key(int sender, long serial) {}

  /** A best-effort message that is this many retractions late is not expected. */
  private static final int REMEMBERED = 4096;

  /**
   * By sender and serial, the delivered messages that may yet be retracted, and what undoes each.
   */
  private final Map<Integer, NavigableMap<Long, Runnable>> delivered = new HashMap<>();

  private final Set<Key> retracted = new LinkedHashSet<>();

  void delivered(Message message, Runnable undo) {
    delivered
        .computeIfAbsent(message.getSender(), first -> new TreeMap<>())
        .put(message.getSerial(), undo);
  }

  /** Forgets what this message's sender says it can no longer retract. */
  void prune(Message message) {
    NavigableMap<Long, Runnable> ofSender = delivered.get(message.getSender());
    while (ofSender != null
        && !ofSender.isEmpty()
        && ofSender.firstKey() < message.getOldestRetractable()) {
      ofSender.pollFirstEntry();
    }
  }

  void left(int sender) {
    delivered.remove(sender);
  }

  /** Notes a retraction. If its message has been delivered, returns what undoes that. */
  @Nullable Runnable retract(Message retraction) {
    retracted.add(new Key(retraction.getSender(), retraction.getSerial()));
    if (retracted.size() > REMEMBERED) {
      retracted.remove(retracted.iterator().next());
    }
    NavigableMap<Long, Runnable> ofSender = delivered.get(retraction.getSender());
    return ofSender == null ? null : ofSender.remove(retraction.getSerial());
  }

  /** Whether a best-effort message has been overtaken by its retraction. */
  boolean isRetracted(Message message) {
    return retracted.contains(new Key(message.getSender(), message.getSerial()));
  }
}

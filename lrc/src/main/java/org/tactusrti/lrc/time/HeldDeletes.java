package org.tactusrti.lrc.time;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedTime;

/** Keeps the delete that a federate's leaving causes behind its queued updates of that object. */
public final class HeldDeletes {
  private final Inbox inbox;

  /** For each object of a federate that has left, its last update that is still queued. */
  private final Map<ObjectInstanceId, Message> lastUpdates = new HashMap<>();

  private final Map<ObjectInstanceId, Message> deletes = new HashMap<>();

  HeldDeletes(Inbox inbox) {
    this.inbox = inbox;
  }

  /** Takes the queued messages of a federate that has left, in the order of their delivery. */
  void senderLeft(Stream<Message> queued) {
    queued
        .filter(message -> message.getKind() == Message.Kind.UPDATE)
        .filter(update -> !deletes.containsKey(new ObjectInstanceId(update.getSubject())))
        .forEach(update -> lastUpdates.put(new ObjectInstanceId(update.getSubject()), update));
  }

  /** Holds a message if it is such a delete, and says whether it did. */
  boolean hold(Message message) {
    boolean held =
        message.getOnResign()
            && lastUpdates.containsKey(new ObjectInstanceId(message.getSubject()));
    if (held) {
      deletes.put(new ObjectInstanceId(message.getSubject()), message);
    }
    return held;
  }

  /** A message has left the timestamp queue. */
  void taken(Message message) {
    if (!lastUpdates.isEmpty()
        && lastUpdates.remove(new ObjectInstanceId(message.getSubject()), message)) {
      Message delete = deletes.remove(new ObjectInstanceId(message.getSubject()));
      if (delete != null) {
        inbox.post(Frame.newBuilder().setMessage(delete).build());
        inbox.renewCutOff();
      }
    }
  }

  /** Gives up waiting for an object's last updates, and returns its delete if that was held. */
  public @Nullable Message release(long object) {
    lastUpdates.remove(new ObjectInstanceId(object));
    return deletes.remove(new ObjectInstanceId(object));
  }

  void save(SavedTime.Builder saved) {
    saved.addAllLastUpdates(lastUpdates.values()).addAllHeldDeletes(deletes.values());
  }

  void restore(SavedTime saved) {
    saved
        .getLastUpdatesList()
        .forEach(update -> lastUpdates.put(new ObjectInstanceId(update.getSubject()), update));
    saved
        .getHeldDeletesList()
        .forEach(delete -> deletes.put(new ObjectInstanceId(delete.getSubject()), delete));
  }
}

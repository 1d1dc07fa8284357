package org.tactusrti.lrccore.callback;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.region.ObjectKey;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;

/** The objects for which a delete or a deferred notice waits among the receive-order messages. */
public final class WaitingObjects {
  private final Map<ObjectKey, Integer> deletes = new HashMap<>();
  private final Map<ObjectKey, Integer> notices = new HashMap<>();

  /** By name, the object of the last discovery that waits. */
  private final Map<String, Long> discoveries = new HashMap<>();

  WaitingObjects() {}

  /** The object that a notice is about, or 0 if it is about none. */
  public static long subject(Frame notice) {
    return switch (notice.getKindCase()) {
      case DISCOVER -> notice.getDiscover().getHandle();
      case ADVISORY -> notice.getAdvisory().getInstance();
      case OWNERSHIP -> notice.getOwnership().getInstance();
      default -> 0;
    };
  }

  /** Counts a delete or a notice that enters a queue, or one that leaves it. */
  void note(Packet packet, boolean enters) {
    if (packet instanceof DataMessage delete) {
      count(deletes, delete.subject, enters);
      return;
    }
    Frame frame = packet.frame();
    count(notices, subject(frame), enters);
    if (frame.hasDiscover() && enters) {
      discoveries.put(frame.getDiscover().getName(), subject(frame));
    } else if (frame.hasDiscover()) {
      discoveries.remove(frame.getDiscover().getName(), subject(frame));
    }
  }

  private static void count(Map<ObjectKey, Integer> counts, long object, boolean enters) {
    counts.merge(
        new ObjectKey(object),
        enters ? 1 : -1,
        (count, step) -> count + step == 0 ? null : count + step);
  }

  public boolean hasDelete(long object) {
    return deletes.containsKey(new ObjectKey(object));
  }

  public boolean hasNotice(long object) {
    return !notices.isEmpty() && notices.containsKey(new ObjectKey(object));
  }

  /** The object of the last waiting discovery that has this name, or null if there is none. */
  public @Nullable Long discoveryOf(String name) {
    return discoveries.get(name);
  }
}

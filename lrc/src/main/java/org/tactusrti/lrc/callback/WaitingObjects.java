package org.tactusrti.lrc.callback;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/** The objects for which a delete or a deferred notice waits among the receive-order messages. */
public final class WaitingObjects implements FrameQueue.Listener {
  private final Map<ObjectInstanceId, Integer> deletes = new HashMap<>();
  private final Map<ObjectInstanceId, Integer> notices = new HashMap<>();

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

  @Override
  public void note(Frame frame, boolean enters) {
    if (!frame.hasMessage()) {
      count(notices, subject(frame), enters);
    } else if (frame.getMessage().getKind() == Message.Kind.DELETE) {
      count(deletes, frame.getMessage().getSubject(), enters);
    }
    if (frame.hasDiscover() && enters) {
      discoveries.put(frame.getDiscover().getName(), subject(frame));
    } else if (frame.hasDiscover()) {
      discoveries.remove(frame.getDiscover().getName(), subject(frame));
    }
  }

  private static void count(Map<ObjectInstanceId, Integer> counts, long object, boolean enters) {
    counts.merge(
        new ObjectInstanceId(object),
        enters ? 1 : -1,
        (count, step) -> count + step == 0 ? null : count + step);
  }

  public boolean hasDelete(long object) {
    return deletes.containsKey(new ObjectInstanceId(object));
  }

  public boolean hasNotice(long object) {
    return !notices.isEmpty() && notices.containsKey(new ObjectInstanceId(object));
  }

  /** The object of the last waiting discovery that has this name, or null if there is none. */
  public @Nullable Long discoveryOf(String name) {
    return discoveries.get(name);
  }
}

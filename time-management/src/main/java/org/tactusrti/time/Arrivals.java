package org.tactusrti.time;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Stance;

/**
 * A constrained federate's undelivered messages: the timestamp queue, and best-effort messages that
 * may enter it only if the coordinator accepts a petition.
 */
final class Arrivals<T extends LogicalTime<T, ?>, M> {
  final TimestampQueue<T, M> queue = new TimestampQueue<>();
  private final TimestampQueue<T, M> limbo = new TimestampQueue<>();
  private Stance.@Nullable Petition<T> petition;
  private int petitions;
  private long dropped;

  /** The messages in limbo that are not best effort, and so do not count as dropped. */
  private final Set<StampedMessage<T, M>> replayed =
      Collections.newSetFromMap(new IdentityHashMap<>());

  /** The earliest timestamp, of messages in limbo too. */
  @Nullable T next() {
    T queued = queue.next;
    T waiting = limbo.next;
    return queued == null || (waiting != null && waiting.compareTo(queued) < 0) ? waiting : queued;
  }

  Stance.@Nullable Petition<T> petition() {
    return petition;
  }

  /** Puts a message in limbo, and says whether that made a new petition. */
  boolean petitionFor(StampedMessage<T, M> message) {
    limbo.add(message);
    return petition == null && petitionAgain();
  }

  /** The same for a message that the RTI has replayed. */
  boolean petitionForReplayed(StampedMessage<T, M> message) {
    replayed.add(message);
    return petitionFor(message);
  }

  /** Acts on the answer to the open petition, and petitions for what that leaves undecided. */
  void answer(boolean accepted) {
    T stamp = requireNonNull(petition).stamp();
    List<StampedMessage<T, M>> undecided = new ArrayList<>();
    // A refusal decides nothing of later messages, so they stay where they are.
    for (T next; (next = limbo.next) != null && (accepted || next.compareTo(stamp) <= 0); ) {
      StampedMessage<T, M> message = limbo.take();
      if (!accepted) {
        dropped += replayed.contains(message) ? 0 : 1;
      } else if (next.compareTo(stamp) >= 0) {
        queue.add(message);
      } else {
        undecided.add(message);
      }
    }
    undecided.forEach(limbo::add);
    petitionAgain();
  }

  /** Queues what is in limbo, because no promise stands in its way any longer. */
  void withdrawPetition() {
    while (limbo.next != null) {
      queue.add(limbo.take());
    }
    petitionAgain();
  }

  private boolean petitionAgain() {
    T stamp = limbo.next;
    petition = stamp == null ? null : new Stance.Petition<>(++petitions, stamp);
    if (petition == null) {
      replayed.clear();
    }
    return petition != null;
  }

  void remove(StampedMessage<T, ?> retraction) {
    queue.remove(retraction);
    limbo.remove(retraction);
  }

  void drop() {
    dropped++;
  }

  long dropped() {
    return dropped;
  }
}

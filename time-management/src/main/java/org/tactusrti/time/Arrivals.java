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
 * would wake the federate earlier than it promised. Those enter the queue only if the coordinator
 * accepts a {@link Stance.Petition}.
 */
final class Arrivals<T extends LogicalTime<T, ?>, M> {
  final TimestampQueue<T, M> queue = new TimestampQueue<>();
  private final TimestampQueue<T, M> petitioned = new TimestampQueue<>();
  private Stance.@Nullable Petition<T> petition;
  private int petitions;
  private long dropped;

  /** The petitioned messages that the RTI has replayed. They do not count as dropped. */
  private final Set<StampedMessage<T, M>> replayed =
      Collections.newSetFromMap(new IdentityHashMap<>());

  /** The earliest timestamp, of petitioned messages too. */
  @Nullable T next() {
    T queued = queue.next;
    T waiting = petitioned.next;
    return queued == null || (waiting != null && waiting.compareTo(queued) < 0) ? waiting : queued;
  }

  Stance.@Nullable Petition<T> petition() {
    return petition;
  }

  /** Sets a message aside until a petition is answered, and says whether that made a new one. */
  boolean petitionFor(StampedMessage<T, M> message) {
    petitioned.add(message);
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
    // A refusal does not apply to later messages, so they stay where they are.
    for (T next; (next = petitioned.next) != null && (accepted || next.compareTo(stamp) <= 0); ) {
      StampedMessage<T, M> message = petitioned.take();
      if (!accepted) {
        dropped += replayed.contains(message) ? 0 : 1;
      } else if (next.compareTo(stamp) >= 0) {
        queue.add(message);
      } else {
        undecided.add(message);
      }
    }
    undecided.forEach(petitioned::add);
    petitionAgain();
  }

  /** Queues the petitioned messages, because they can no longer break a promise. */
  void withdrawPetition() {
    while (petitioned.next != null) {
      queue.add(petitioned.take());
    }
    petitionAgain();
  }

  private boolean petitionAgain() {
    T stamp = petitioned.next;
    petition = stamp == null ? null : new Stance.Petition<>(++petitions, stamp);
    if (petition == null) {
      replayed.clear();
    }
    return petition != null;
  }

  void remove(StampedMessage<T, ?> retraction) {
    queue.remove(retraction);
    petitioned.remove(retraction);
  }

  void drop() {
    dropped++;
  }

  long dropped() {
    return dropped;
  }
}

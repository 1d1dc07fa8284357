package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Messages by timestamp, then sender name, then send order, so that a run repeats. */
final class TimestampQueue<T extends LogicalTime<T, ?>, M> {
  /**
   * A postponed message follows the others of its timestamp. Arrival order only keeps the passels
   * of one update apart.
   */
  private record Key<T extends LogicalTime<T, ?>>(
      Stamped<T, ?> message, boolean postponed, long arrival) implements Comparable<Key<T>> {
    @Override
    public int compareTo(Key<T> other) {
      int order = message.stamp().compareTo(other.message.stamp());
      if (order == 0) {
        order = Boolean.compare(postponed, other.postponed);
      }
      if (order == 0) {
        order = message.senderName().compareTo(other.message.senderName());
      }
      if (order == 0) {
        order = Integer.compare(message.sender(), other.message.sender());
      }
      if (order == 0) {
        order = Long.compare(message.serial(), other.message.serial());
      }
      return order != 0 ? order : Long.compare(arrival, other.arrival);
    }
  }

  private final NavigableMap<Key<T>, Stamped<T, M>> messages = new TreeMap<>();
  private long arrivals;
  private long weight;

  void add(Stamped<T, M> message) {
    add(message, false);
  }

  void add(Stamped<T, M> message, boolean postponed) {
    messages.put(new Key<>(message, postponed, ++arrivals), message);
    weight += message.weight();
  }

  /** The earliest timestamp, or null when empty. */
  @Nullable T next() {
    return messages.isEmpty() ? null : messages.firstKey().message().stamp();
  }

  Collection<Stamped<T, M>> all() {
    return Collections.unmodifiableCollection(messages.values());
  }

  Stamped<T, M> take() {
    Stamped<T, M> message = messages.pollFirstEntry().getValue();
    weight -= message.weight();
    return message;
  }

  long weight() {
    return weight;
  }

  /** Removes every passel that the retraction names. */
  void remove(Stamped<T, ?> retraction) {
    for (boolean postponed : List.of(false, true)) {
      Collection<Stamped<T, M>> passels = passels(retraction, postponed);
      passels.forEach(passel -> weight -= passel.weight());
      passels.clear();
    }
  }

  boolean contains(Stamped<T, ?> message) {
    return !passels(message, false).isEmpty() || !passels(message, true).isEmpty();
  }

  private Collection<Stamped<T, M>> passels(Stamped<T, ?> of, boolean postponed) {
    return messages
        .subMap(new Key<>(of, postponed, 0), new Key<>(of, postponed, Long.MAX_VALUE))
        .values();
  }
}

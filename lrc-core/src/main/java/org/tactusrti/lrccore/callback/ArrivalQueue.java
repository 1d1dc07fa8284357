package org.tactusrti.lrccore.callback;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.DataMessage;

/**
 * Messages and notices in the order of arrival. A retraction finds its messages without a search.
 */
final class ArrivalQueue {
  /** A {@link DataMessage} or a {@link Notice}, and its place among all arrivals. */
  static final class Entry {
    final long arrival;
    final int weight;
    Object item;
    private @Nullable Entry previous;
    private @Nullable Entry next;

    Entry(Object item, int weight, long arrival) {
      this.item = item;
      this.weight = weight;
      this.arrival = arrival;
    }
  }

  /** What a message that was sent in timestamp order shares with its retraction. */
  private record Key(int sender, long serial) {
    Key(DataMessage message) {
      this(message.sender, message.serial);
    }
  }

  private final @Nullable WaitingObjects waiting;
  private @Nullable Entry first;
  private @Nullable Entry last;

  int size;
  long weight;

  /** The largest number if the queue is empty. */
  long firstArrival = Long.MAX_VALUE;

  /**
   * Made at the first retraction and kept until the queue is empty, so that it is mostly absent.
   */
  private @Nullable Map<Key, List<Entry>> retractable;

  /** Starts empty. If {@code waiting} is given, it hears of all that enters or leaves. */
  ArrivalQueue(@Nullable WaitingObjects waiting) {
    this.waiting = waiting;
  }

  void add(Object item, int weight, long arrival) {
    Entry entry = new Entry(item, weight, arrival);
    if (last == null) {
      first = entry;
      firstArrival = arrival;
    } else {
      last.next = entry;
      entry.previous = last;
    }
    last = entry;
    size++;
    count(entry, true);
    if (retractable != null) {
      index(retractable, entry);
    }
  }

  Entry remove() {
    Entry entry = requireNonNull(first);
    unlink(entry);
    return entry;
  }

  private void unlink(Entry entry) {
    if (entry.previous == null) {
      first = entry.next;
      firstArrival = first == null ? Long.MAX_VALUE : first.arrival;
    } else {
      entry.previous.next = entry.next;
    }
    if (entry.next == null) {
      last = entry.previous;
    } else {
      entry.next.previous = entry.previous;
    }
    // A removed entry in the collector's old generation would keep all later ones alive.
    entry.next = null;
    size--;
    count(entry, false);
    if (retractable != null) {
      unindex(retractable, entry);
    }
  }

  private void count(Entry entry, boolean enters) {
    weight += enters ? entry.weight : -entry.weight;
    if (waiting != null
        && !(entry.item instanceof DataMessage message
            && message.kind != DataMessage.Kind.DELETE)) {
      waiting.note(entry.item, enters);
    }
  }

  void withdraw(DataMessage retraction) {
    if (size == 0) {
      return;
    }
    if (retractable == null) {
      Map<Key, List<Entry>> all = new HashMap<>();
      entries().forEach(entry -> index(all, entry));
      retractable = all;
    }
    List.copyOf(retractable.getOrDefault(new Key(retraction), List.of())).forEach(this::unlink);
  }

  private static void index(Map<Key, List<Entry>> index, Entry entry) {
    if (entry.item instanceof DataMessage message && message.serial != 0) {
      index.computeIfAbsent(new Key(message), key -> new ArrayList<>(1)).add(entry);
    }
  }

  private void unindex(Map<Key, List<Entry>> index, Entry entry) {
    if (size == 0) {
      retractable = null;
    } else if (entry.item instanceof DataMessage message) {
      index.computeIfPresent(
          new Key(message),
          (key, passels) -> passels.remove(entry) && passels.isEmpty() ? null : passels);
    }
  }

  /** Puts each notice through a function, which gives null for one that is to be taken out. */
  @SuppressWarnings("ReferenceEquality")
  void replaceNotices(Function<Notice, @Nullable Notice> change) {
    for (Entry entry : entries()) {
      if (!(entry.item instanceof Notice notice)) {
        continue;
      }
      Notice replacement = change.apply(notice);
      if (replacement == null) {
        unlink(entry);
      } else if (replacement != notice) {
        count(entry, false);
        entry.item = replacement;
        count(entry, true);
      }
    }
  }

  /** A copy, in the order of arrival. */
  List<Entry> entries() {
    List<Entry> all = new ArrayList<>(size);
    for (Entry entry = first; entry != null; entry = entry.next) {
      all.add(entry);
    }
    return all;
  }
}

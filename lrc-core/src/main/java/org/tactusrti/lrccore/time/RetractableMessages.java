package org.tactusrti.lrccore.time;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.SentMessage;
import org.tactusrti.wire.DataMessage;

/**
 * The messages of one sender that have been delivered and may yet be retracted.
 *
 * <p>Most are delivered in the order of their timestamps and are never retracted. Those wait in a
 * list, from whose front the sender's rising floor takes them. All others are kept sorted.
 */
public final class RetractableMessages<T extends LogicalTime<T, ?>> {
  /** A delivered message. Only a delete is kept itself. */
  public static final class Delivered<T> {
    public final T stamp;
    public final long serial;
    public final @Nullable DataMessage delete;
    private @Nullable Delivered<T> next;

    Delivered(T stamp, long serial, @Nullable DataMessage delete) {
      this.stamp = stamp;
      this.serial = serial;
      this.delete = delete;
    }
  }

  private final MessageRecipient.Deletes recipient;
  private @Nullable Delivered<T> first;
  private @Nullable Delivered<T> last;
  private @Nullable NavigableMap<SentMessage<T>, Delivered<T>> sorted;

  RetractableMessages(MessageRecipient.Deletes recipient) {
    this.recipient = recipient;
  }

  boolean isEmpty() {
    return first == null && sorted == null;
  }

  void add(Delivered<T> message) {
    if (last == null) {
      first = last = message;
    } else if (message.serial > last.serial && message.stamp.compareTo(last.stamp) >= 0) {
      last.next = message;
      last = message;
    } else if (message.serial != last.serial) {
      // The passels of one update share a serial, and count as one.
      sort(message);
    }
  }

  private void sort(Delivered<T> message) {
    if (sorted == null) {
      sorted = new TreeMap<>();
    }
    sorted.put(new SentMessage<>(message.stamp, message.serial), message);
  }

  private Delivered<T> takeFirst() {
    Delivered<T> taken = requireNonNull(first);
    first = taken.next;
    taken.next = null;
    last = first == null ? null : last;
    return taken;
  }

  /** Forgets those that were sent before a serial, and are stamped at or below a floor. */
  void prune(T floor, long serial) {
    while (first != null && first.serial < serial && first.stamp.compareTo(floor) <= 0) {
      forget(takeFirst());
    }
    if (sorted != null) {
      pruneSorted(sorted, floor, serial);
    }
  }

  private void pruneSorted(NavigableMap<SentMessage<T>, Delivered<T>> all, T floor, long serial) {
    Iterator<Delivered<T>> below = all.headMap(SentMessage.lastAt(floor)).values().iterator();
    while (below.hasNext()) {
      Delivered<T> message = below.next();
      if (message.serial < serial) {
        forget(message);
        below.remove();
      }
    }
    sorted = all.isEmpty() ? null : all;
  }

  void forgetAll() {
    all().forEach(this::forget);
  }

  private void forget(Delivered<T> message) {
    if (message.delete != null) {
      recipient.isFinal(message.delete);
    }
  }

  /** Takes out the message that a retraction names, and says whether it was there. */
  boolean remove(T stamp, long serial) {
    sortAll();
    return sorted != null && sorted.remove(new SentMessage<>(stamp, serial)) != null;
  }

  /** In the order of their timestamps. */
  Collection<Delivered<T>> all() {
    sortAll();
    return sorted == null ? List.of() : sorted.values();
  }

  private void sortAll() {
    while (first != null) {
      sort(takeFirst());
    }
  }
}

package org.tactusrti.lrc.callback;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/** Frames in the order of their arrival, and their weight. A retraction finds its own at once. */
final class FrameQueue {

  /** Hears of each frame as it enters or leaves. */
  interface Listener {
    void note(Frame frame, boolean enters);
  }

  /** A frame and its place among all arrivals. */
  static final class Entry {
    final long arrival;

    /** Null once it has been taken out. Such an entry is dropped when it comes to the front. */
    private @Nullable Frame frame;

    Entry(long arrival) {
      this.arrival = arrival;
    }

    Frame frame() {
      return requireNonNull(frame);
    }
  }

  /** What a message that was sent in timestamp order shares with its retraction. */
  private record Key(int sender, long serial) {
    Key(Message message) {
      this(message.getSender(), message.getSerial());
    }
  }

  private final Listener listener;
  private final Deque<Entry> entries = new ArrayDeque<>();
  private int size;
  private long weight;

  /**
   * Made at the first retraction and kept until the queue is empty, so that it is mostly absent.
   */
  private @Nullable Map<Key, List<Entry>> retractable;

  FrameQueue(Listener listener) {
    this.listener = listener;
  }

  void add(Frame frame, long arrival) {
    Entry entry = new Entry(arrival);
    entries.add(entry);
    fill(entry, frame);
  }

  Frame remove() {
    Frame frame = empty(entries.getFirst());
    dropEmptied();
    return frame;
  }

  void withdraw(Message retraction) {
    if (retractable == null) {
      retractable = new HashMap<>();
      entries().forEach(this::index);
    }
    List.copyOf(retractable.getOrDefault(new Key(retraction), List.of())).forEach(this::empty);
    dropEmptied();
  }

  @SuppressWarnings("ReferenceEquality")
  void replaceAll(Function<Frame, @Nullable Frame> change) {
    for (Entry entry : entries) {
      Frame replacement = entry.frame == null ? null : change.apply(entry.frame);
      if (replacement != entry.frame) {
        empty(entry);
        if (replacement != null) {
          fill(entry, replacement);
        }
      }
    }
    dropEmptied();
  }

  private void fill(Entry entry, Frame frame) {
    entry.frame = frame;
    size++;
    weight += Packet.weight(frame);
    listener.note(frame, true);
    index(entry);
  }

  private void index(Entry entry) {
    Message message = entry.frame().getMessage();
    if (retractable != null && message.getSerial() != 0) {
      retractable.computeIfAbsent(new Key(message), first -> new ArrayList<>(1)).add(entry);
    }
  }

  private Frame empty(Entry entry) {
    Frame frame = entry.frame();
    entry.frame = null;
    size--;
    weight -= Packet.weight(frame);
    listener.note(frame, false);
    if (retractable != null) {
      retractable.computeIfPresent(
          new Key(frame.getMessage()),
          (key, passels) -> passels.remove(entry) && passels.isEmpty() ? null : passels);
    }
    return frame;
  }

  /** Behind a message that waits for long, emptied entries must not pile up. */
  private void dropEmptied() {
    while (!entries.isEmpty() && entries.getFirst().frame == null) {
      entries.remove();
    }
    if (entries.size() > 2 * size) {
      entries.removeIf(entry -> entry.frame == null);
    }
    if (size == 0) {
      retractable = null;
    }
  }

  Stream<Entry> entries() {
    return entries.stream().filter(entry -> entry.frame != null);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int size() {
    return size;
  }

  long weight() {
    return weight;
  }

  /** The largest number if the queue is empty. */
  long firstArrival() {
    return size == 0 ? Long.MAX_VALUE : entries.getFirst().arrival;
  }
}

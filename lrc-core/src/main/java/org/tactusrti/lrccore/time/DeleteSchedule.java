package org.tactusrti.lrccore.time;

import hla.rti1516e.LogicalTime;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.SentMessage;
import org.tactusrti.wire.DataMessage;

/** Deletes that take effect when this federate reaches their timestamps, the earliest first. */
public final class DeleteSchedule<T extends LogicalTime<T, ?>> {
  private record Key<T extends LogicalTime<T, ?>>(SentMessage<T> sent, int sender)
      implements Comparable<Key<T>> {
    @Override
    public int compareTo(Key<T> other) {
      int order = sent.compareTo(other.sent);
      return order != 0 ? order : Integer.compare(sender, other.sender);
    }
  }

  private final TimeCodec<T> codec;
  private final NavigableMap<Key<T>, DataMessage> deletes = new TreeMap<>();

  DeleteSchedule(TimeCodec<T> codec) {
    this.codec = codec;
  }

  public void add(DataMessage delete) {
    deletes.put(key(delete), delete);
  }

  /** Takes out the delete that a retraction names, and returns it if there was one. */
  @Nullable DataMessage remove(DataMessage retraction) {
    return deletes.isEmpty() ? null : deletes.remove(key(retraction));
  }

  boolean isEmpty() {
    return deletes.isEmpty();
  }

  /** Takes out those stamped this time or earlier, and passes each on. */
  void takeUpTo(T time, Consumer<DataMessage> due) {
    while (!deletes.isEmpty() && deletes.firstKey().sent().stamp().compareTo(time) <= 0) {
      due.accept(deletes.pollFirstEntry().getValue());
    }
  }

  public Collection<DataMessage> all() {
    return deletes.values();
  }

  private Key<T> key(DataMessage message) {
    return new Key<>(new SentMessage<>(codec.time(message), message.serial), message.sender);
  }
}

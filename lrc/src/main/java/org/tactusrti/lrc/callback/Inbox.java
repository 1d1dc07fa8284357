package org.tactusrti.lrc.callback;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedLrc;

/**
 * What a federate has yet to be told, and what is next. A frame changes the LRC's state only when
 * it has its turn, so the state is always the one that the federate has been told.
 *
 * <p>Notices and receive-order messages keep the order of their arrival, except that messages wait
 * while TIME bars them. TIME's own callbacks follow all that had arrived when they became ready,
 * but not the messages after that, or a steady stream would keep a grant waiting.
 */
public final class Inbox {
  private static final long NO_CUT_OFF = Long.MAX_VALUE;

  /** A membership's TIME. */
  public interface Time {
    boolean acceptsReceiveOrder();

    boolean isReady();

    @Nullable Callback poll();
  }

  private record Item(long arrival, Frame frame) {}

  /** A queue that knows its weight. */
  private static final class Items {
    private final Deque<Item> items = new ArrayDeque<>();
    private long weight;

    void add(Item item) {
      items.add(item);
      weight += Packet.weight(item.frame());
    }

    Frame remove() {
      Frame frame = items.remove().frame();
      weight -= Packet.weight(frame);
      return frame;
    }

    void removeIf(Predicate<Frame> which) {
      items.removeIf(
          item -> {
            boolean goes = which.test(item.frame());
            weight -= goes ? Packet.weight(item.frame()) : 0;
            return goes;
          });
    }

    boolean isEmpty() {
      return items.isEmpty();
    }

    long firstArrival() {
      return items.getFirst().arrival();
    }
  }

  private final Items notices = new Items();

  /** Messages, and any notice that must wait its turn among them. */
  private final Items messages = new Items();

  private long arrivals;

  /** The last arrival that goes ahead of what TIME has ready. */
  private long cutOff = NO_CUT_OFF;

  public void post(Frame frame) {
    (frame.hasMessage() ? messages : notices).add(new Item(++arrivals, frame));
  }

  /** Queues a frame among the messages: just ahead of the first that needs it, or else last. */
  public void postAheadOf(Predicate<Frame> needsIt, Frame frame) {
    Deque<Item> behind = new ArrayDeque<>(messages.items);
    messages.removeIf(every -> true);
    while (!behind.isEmpty() && !needsIt.test(behind.getFirst().frame())) {
      messages.add(behind.remove());
    }
    messages.add(new Item(behind.isEmpty() ? ++arrivals : behind.getFirst().arrival(), frame));
    behind.forEach(messages::add);
    renewCutOff();
  }

  /** Whether such a frame waits among the messages. */
  public boolean holds(Predicate<Frame> which) {
    return messages.items.stream().map(Item::frame).anyMatch(which);
  }

  public void withdraw(Predicate<Message> which) {
    messages.removeIf(frame -> which.test(frame.getMessage()));
  }

  public void withdrawNotices(Predicate<Frame> which) {
    List.of(notices, messages).forEach(queue -> queue.removeIf(which));
  }

  /** How many receive-order messages wait. */
  public int messageCount() {
    return messages.items.size();
  }

  /** The weight of the notices, with or without that of the messages. */
  public long weight(boolean withMessages) {
    return notices.weight + (withMessages ? messages.weight : 0);
  }

  /** Lets every message that has arrived so far go ahead of TIME's next callback. */
  public void renewCutOff() {
    cutOff = NO_CUT_OFF;
  }

  /** Whether {@link #next} may have a callback. */
  public boolean isReady(Time time) {
    return !notices.isEmpty() || hasMessage(time) || time.isReady();
  }

  /**
   * The next callback, if there is one.
   *
   * @param take acts on a frame whose turn it is, and gives its callback if there is still anything
   *     to tell
   */
  public @Nullable Callback next(Time time, Function<Frame, @Nullable Callback> take) {
    Callback callback = null;
    while (callback == null && isReady(time)) {
      cutOff = time.isReady() ? Math.min(cutOff, arrivals) : NO_CUT_OFF;
      long limit = notices.isEmpty() ? cutOff : notices.firstArrival();
      if (hasMessage(time) && messages.firstArrival() <= limit) {
        callback = take.apply(messages.remove());
      } else if (!notices.isEmpty()) {
        callback = take.apply(notices.remove());
      } else {
        callback = time.poll();
      }
    }
    return callback;
  }

  private boolean hasMessage(Time time) {
    return !messages.isEmpty() && time.acceptsReceiveOrder();
  }

  public void save(SavedLrc.Builder saved) {
    for (Items queue : List.of(notices, messages)) {
      for (Item item : queue.items) {
        saved
            .addUndeliveredBuilder()
            .setFrame(item.frame().toBuilder().clearEpoch())
            .setArrival(item.arrival())
            .setAmongMessages(queue.equals(messages));
      }
    }
  }

  public void restore(SavedLrc saved) {
    for (SavedLrc.Undelivered item : saved.getUndeliveredList()) {
      (item.getAmongMessages() ? messages : notices)
          .add(new Item(item.getArrival(), item.getFrame()));
      arrivals = Math.max(arrivals, item.getArrival());
    }
  }
}

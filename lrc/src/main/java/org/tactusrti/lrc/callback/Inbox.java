package org.tactusrti.lrc.callback;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Message;

/**
 * Decides which callback is next. Notices and receive-order messages keep the order of their
 * arrival, except that messages wait while TIME bars them. TIME's own callbacks follow all that had
 * arrived when they became ready, but not the messages after that, or a steady stream would keep a
 * grant waiting.
 */
public final class Inbox {
  private static final long NO_CUT_OFF = Long.MAX_VALUE;

  /** A membership's TIME, and its way to make a callback of a message. */
  public interface Source {
    boolean acceptsReceiveOrder();

    @Nullable Callback receive(Message message);

    boolean isReady();

    @Nullable Callback poll();
  }

  private record Entry<E>(long arrival, E content) {}

  /** A message, or a notice that must wait its turn among them. */
  private record Item(long arrival, Message message, @Nullable Notice standIn) {}

  private final Deque<Entry<Notice>> notices = new ArrayDeque<>();
  private final Deque<Item> messages = new ArrayDeque<>();

  /** Callbacks of the connection, which a resignation does not cancel. */
  private final Deque<Notice> reports = new ArrayDeque<>();

  private @Nullable Source source;
  private long arrivals;

  /** The last arrival that goes ahead of what TIME has ready. */
  private long cutOff = NO_CUT_OFF;

  public void open(Source membership) {
    source = membership;
  }

  /** Drops all that the membership had yet to tell. */
  public void close() {
    source = null;
    notices.clear();
    messages.clear();
    renewCutOff();
  }

  public void report(Notice notice) {
    reports.add(notice);
  }

  public void post(Notice notice) {
    notices.add(new Entry<>(++arrivals, notice));
  }

  public void post(Message message) {
    messages.add(new Item(++arrivals, message, null));
  }

  /** Queues a notice among the messages: just ahead of the first that needs it, or else last. */
  public void postAheadOf(Predicate<Message> needsIt, Notice notice) {
    Deque<Item> behind = new ArrayDeque<>(messages);
    messages.clear();
    while (!behind.isEmpty() && !needsIt.test(behind.getFirst().message())) {
      messages.add(behind.remove());
    }
    messages.add(
        new Item(
            behind.isEmpty() ? ++arrivals : behind.getFirst().arrival(),
            Message.getDefaultInstance(),
            notice));
    messages.addAll(behind);
    renewCutOff();
  }

  public boolean holds(Predicate<Message> which) {
    return messages.stream().map(Item::message).anyMatch(which);
  }

  public void withdraw(Predicate<Message> which) {
    messages.removeIf(item -> which.test(item.message()));
  }

  /** Lets every message that has arrived so far go ahead of TIME's next callback. */
  public void renewCutOff() {
    cutOff = NO_CUT_OFF;
  }

  /** Whether {@link #next} may have a callback. */
  boolean isReady() {
    return !reports.isEmpty()
        || (source != null && (!notices.isEmpty() || hasMessage(source) || source.isReady()));
  }

  @Nullable Callback next() {
    Callback callback = reports.isEmpty() ? null : reports.remove().take();
    while (callback == null && source != null && isReady()) {
      cutOff = source.isReady() ? Math.min(cutOff, arrivals) : NO_CUT_OFF;
      long limit = notices.isEmpty() ? cutOff : notices.getFirst().arrival();
      if (hasMessage(source) && messages.getFirst().arrival() <= limit) {
        Item item = messages.remove();
        Notice standIn = item.standIn();
        callback = standIn != null ? standIn.take() : source.receive(item.message());
      } else if (!notices.isEmpty()) {
        callback = notices.remove().content().take();
      } else {
        callback = source.poll();
      }
    }
    return callback;
  }

  private boolean hasMessage(Source from) {
    return !messages.isEmpty() && from.acceptsReceiveOrder();
  }
}

package org.tactusrti.lrc.callback;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Message;

/**
 * Decides which callback is next. Notices and receive-order messages keep the order of their
 * arrival, except that messages wait while TIME bars them. TIME's own callbacks come when neither
 * is left, so a grant follows all that was to come before it.
 */
public final class Inbox {

  /** A membership's TIME, and its way to make a callback of a message. */
  public interface Source {
    boolean acceptsReceiveOrder();

    @Nullable Callback receive(Message message);

    boolean isReady();

    @Nullable Callback poll();
  }

  private record Entry<E>(long arrival, E content) {}

  private final Deque<Entry<Notice>> notices = new ArrayDeque<>();
  private final Deque<Entry<Message>> messages = new ArrayDeque<>();

  /** Callbacks of the connection, which a resignation does not cancel. */
  private final Deque<Notice> reports = new ArrayDeque<>();

  private @Nullable Source source;
  private long arrivals;

  public void open(Source membership) {
    source = membership;
  }

  /** Drops all that the membership had yet to tell. */
  public void close() {
    source = null;
    notices.clear();
    messages.clear();
  }

  public void report(Notice notice) {
    reports.add(notice);
  }

  public void post(Notice notice) {
    notices.add(new Entry<>(++arrivals, notice));
  }

  public void post(Message message) {
    messages.add(new Entry<>(++arrivals, message));
  }

  public void withdraw(Predicate<Message> which) {
    messages.removeIf(entry -> which.test(entry.content()));
  }

  /** Whether {@link #next} may have a callback. */
  boolean isReady() {
    return !reports.isEmpty()
        || (source != null && (!notices.isEmpty() || hasMessage(source) || source.isReady()));
  }

  @Nullable Callback next() {
    Callback callback = reports.isEmpty() ? null : reports.remove().take();
    while (callback == null && source != null && isReady()) {
      if (hasMessage(source)
          && (notices.isEmpty() || messages.getFirst().arrival() < notices.getFirst().arrival())) {
        callback = source.receive(messages.remove().content());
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

package org.tactusrti.lrc.callback;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedLrc;

/**
 * What a federate has yet to be told, and what is next. A frame changes the LRC's state only when
 * it has its turn, so the state is always the one that the federate has been told.
 *
 * <p>Notices and receive-order messages keep the order of their arrival, except that messages wait
 * while TIME bars them, and with them any notice that is deferred. TIME's own callbacks follow all
 * that had arrived when they became ready, but not the messages after that, or a steady stream
 * would keep a grant waiting.
 */
public final class Inbox {
  private static final long NO_CUT_OFF = Long.MAX_VALUE;

  /** A membership's TIME. */
  public interface Time {
    boolean acceptsReceiveOrder();

    boolean isReady();

    @Nullable Callback poll();
  }

  private final WaitingObjects waiting = new WaitingObjects();
  private final FrameQueue notices = new FrameQueue((frame, enters) -> {});
  private final FrameQueue messages = new FrameQueue(waiting);
  private final FrameQueue deferred = new FrameQueue(waiting);

  private long arrivals;

  /** Whether a save of an earlier release has put deferred notices in the queue of messages. */
  private boolean noticesAmongMessages;

  /** The arrival of the notice that has its turn. */
  private long noticeInHand;

  /** The last arrival that goes ahead of what TIME has ready. */
  private long cutOff = NO_CUT_OFF;

  public void post(Frame frame) {
    (frame.hasMessage() ? messages : notices).add(frame, ++arrivals);
  }

  /** Queues a frame among the messages, at the place of the notice that has its turn. */
  public void defer(Frame frame) {
    deferred.add(frame, noticeInHand);
    renewCutOff();
  }

  /** The objects that the waiting messages and deferred notices delete or tell of. */
  public WaitingObjects waiting() {
    return waiting;
  }

  /** Takes out the messages that a retraction names. */
  public void withdraw(Message retraction) {
    messages.withdraw(retraction);
  }

  /** Puts each notice through a function, which gives null for one that is to be taken out. */
  public void replaceNotices(Function<Frame, @Nullable Frame> change) {
    queuesWithNotices().forEach(queue -> queue.replaceAll(change));
  }

  private Stream<FrameQueue> queuesWithNotices() {
    return noticesAmongMessages
        ? Stream.of(notices, deferred, messages)
        : Stream.of(notices, deferred);
  }

  /** The waiting notices, perhaps with some messages. */
  public Stream<Frame> notices() {
    return queuesWithNotices().flatMap(FrameQueue::entries).map(FrameQueue.Entry::frame);
  }

  /** How many receive-order messages wait. */
  public int messageCount() {
    return messages.size();
  }

  /** The weight of the notices, with or without that of the messages. */
  public long weight(boolean withMessages) {
    return notices.weight() + (withMessages ? messages.weight() + deferred.weight() : 0);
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
   * @param mustWait tells a notice that is to be deferred
   * @param take acts on a frame whose turn it is, and gives its callback if there is still anything
   *     to tell
   */
  public @Nullable Callback next(
      Time time, Predicate<Frame> mustWait, Function<Frame, @Nullable Callback> take) {
    Callback callback = null;
    while (callback == null && isReady(time)) {
      cutOff = time.isReady() ? Math.min(cutOff, arrivals) : NO_CUT_OFF;
      long limit = notices.isEmpty() ? cutOff : notices.firstArrival();
      FrameQueue earlier = deferred.firstArrival() < messages.firstArrival() ? deferred : messages;
      if (hasMessage(time) && earlier.firstArrival() <= limit) {
        callback = take.apply(earlier.remove());
      } else if (!notices.isEmpty()) {
        noticeInHand = notices.firstArrival();
        Frame notice = notices.remove();
        if (mustWait.test(notice)) {
          defer(notice);
        } else {
          callback = take.apply(notice);
        }
      } else {
        callback = time.poll();
      }
    }
    return callback;
  }

  private boolean hasMessage(Time time) {
    return !(messages.isEmpty() && deferred.isEmpty()) && time.acceptsReceiveOrder();
  }

  public void save(SavedLrc.Builder saved) {
    for (FrameQueue queue : List.of(notices, messages, deferred)) {
      queue
          .entries()
          .forEach(
              entry ->
                  saved.addUndelivered(
                      SavedLrc.Undelivered.newBuilder()
                          .setFrame(entry.frame().toBuilder().clearEpoch())
                          .setArrival(entry.arrival)
                          .setAmongMessages(!queue.equals(notices))
                          .setDeferred(queue.equals(deferred))));
    }
  }

  public void restore(SavedLrc saved) {
    for (SavedLrc.Undelivered item : saved.getUndeliveredList()) {
      Frame frame = item.getFrame();
      noticesAmongMessages |= item.getAmongMessages() && !item.getDeferred() && !frame.hasMessage();
      (item.getDeferred() ? deferred : item.getAmongMessages() ? messages : notices)
          .add(
              frame.hasDeferredDiscovery()
                  ? Frame.newBuilder().setDiscover(frame.getDeferredDiscovery()).build()
                  : frame,
              item.getArrival());
      arrivals = Math.max(arrivals, item.getArrival());
    }
  }
}

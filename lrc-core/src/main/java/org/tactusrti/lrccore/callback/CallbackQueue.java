package org.tactusrti.lrccore.callback;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.event.Event;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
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
public final class CallbackQueue {
  private static final long NO_CUT_OFF = Long.MAX_VALUE;

  /** A membership's TIME. */
  public interface Time {
    boolean acceptsReceiveOrder();

    /** A receive-order message has its turn. Gives its callback, if it is still wanted. */
    @Nullable Event receive(DataMessage message);

    boolean isReady();

    @Nullable Event poll();
  }

  /** A membership's other service groups. */
  public interface Notices {
    /** Whether a notice is to be deferred. */
    boolean mustWait(Frame notice);

    /** Acts on a notice whose turn it is, and gives its callback if there is anything to tell. */
    @Nullable Event take(Frame notice);
  }

  private final WaitingObjects waiting = new WaitingObjects();
  private final PacketQueue notices = new PacketQueue(null);
  private final PacketQueue messages = new PacketQueue(waiting);
  private final PacketQueue deferred = new PacketQueue(waiting);

  private long arrivals;

  /** Whether a save of an earlier release has put deferred notices in the queue of messages. */
  private boolean noticesAmongMessages;

  /** The arrival of the notice that has its turn. */
  private long noticeInHand;

  /** The last arrival that goes ahead of what TIME has ready. */
  private long cutOff = NO_CUT_OFF;

  public void post(DataMessage message) {
    messages.add(message, ++arrivals);
  }

  public void postNotice(Packet notice) {
    notices.add(notice, ++arrivals);
  }

  /** Queues a frame among the messages, at the place of the notice that has its turn. */
  public void defer(Packet packet) {
    deferred.add(packet, noticeInHand);
    renewCutOff();
  }

  /** The objects that the waiting messages and deferred notices delete or tell of. */
  public WaitingObjects waiting() {
    return waiting;
  }

  /** Takes out the messages that a retraction names. */
  public void withdraw(DataMessage retraction) {
    messages.withdraw(retraction);
  }

  /** Puts each notice through a function, which gives null for one that is to be taken out. */
  public void replaceNotices(Function<Frame, @Nullable Frame> change) {
    queuesWithNotices().forEach(queue -> queue.replaceNotices(change));
  }

  private List<PacketQueue> queuesWithNotices() {
    return noticesAmongMessages ? List.of(notices, deferred, messages) : List.of(notices, deferred);
  }

  /** The notices that wait. */
  public List<Frame> notices() {
    List<Frame> all = new ArrayList<>();
    for (PacketQueue queue : queuesWithNotices()) {
      for (PacketQueue.Entry entry : queue.entries()) {
        if (!(entry.packet instanceof DataMessage)) {
          all.add(entry.packet.frame());
        }
      }
    }
    return all;
  }

  /** How many receive-order messages wait. */
  public int messageCount() {
    return messages.size;
  }

  /** The weight of the notices, with or without that of the messages. */
  public long weight(boolean withMessages) {
    return notices.weight + (withMessages ? messages.weight + deferred.weight : 0);
  }

  /** Lets every message that has arrived so far go ahead of TIME's next callback. */
  public void renewCutOff() {
    cutOff = NO_CUT_OFF;
  }

  /** Whether {@link #next} may have a callback. */
  public boolean isReady(Time time) {
    return notices.size > 0 || hasMessage(time) || time.isReady();
  }

  /** The next callback, if there is one. */
  public @Nullable Event next(Time time, Notices groups) {
    Event event = null;
    while (event == null) {
      boolean timeIsReady = time.isReady();
      boolean hasMessage = hasMessage(time);
      if (!timeIsReady && !hasMessage && notices.size == 0) {
        return null;
      }
      cutOff = timeIsReady ? Math.min(cutOff, arrivals) : NO_CUT_OFF;
      PacketQueue earlier = deferred.firstArrival < messages.firstArrival ? deferred : messages;
      if (hasMessage
          && earlier.firstArrival <= (notices.size == 0 ? cutOff : notices.firstArrival)) {
        Packet packet = earlier.remove();
        event =
            packet instanceof DataMessage message
                ? time.receive(message)
                : groups.take(packet.frame());
      } else {
        event = notices.size > 0 ? nextNotice(groups) : time.poll();
      }
    }
    return event;
  }

  private @Nullable Event nextNotice(Notices groups) {
    noticeInHand = notices.firstArrival;
    Packet notice = notices.remove();
    if (groups.mustWait(notice.frame())) {
      defer(notice);
      return null;
    }
    return groups.take(notice.frame());
  }

  private boolean hasMessage(Time time) {
    return messages.size + deferred.size > 0 && time.acceptsReceiveOrder();
  }

  public void save(SavedLrc.Builder saved) {
    for (PacketQueue queue : List.of(notices, messages, deferred)) {
      queue
          .entries()
          .forEach(
              entry ->
                  saved.addUndelivered(
                      SavedLrc.Undelivered.newBuilder()
                          .setFrame(entry.packet.frame().toBuilder().clearEpoch())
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
              Packet.of(
                  frame.hasDeferredDiscovery()
                      ? Frame.newBuilder().setDiscover(frame.getDeferredDiscovery())
                      : frame.toBuilder()),
              item.getArrival());
      arrivals = Math.max(arrivals, item.getArrival());
    }
  }
}

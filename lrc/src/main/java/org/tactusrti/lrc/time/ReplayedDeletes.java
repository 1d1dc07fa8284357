package org.tactusrti.lrc.time;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.time.FederateTime;
import org.tactusrti.time.StampedMessage;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SavedTime;
import org.tactusrti.wire.proto.SentDelete;

/**
 * The timestamped deletes that come with a late discovery (6.14). No GALT reckons with them, so one
 * enters the queue as a best-effort message would. If it is too late for that, the federate has as
 * good as passed the delete, and does not discover the object.
 */
public final class ReplayedDeletes<T extends LogicalTime<T, ?>> {
  private final FederateTime<T, Message> time;
  private final TimeCodec<T> codec;
  private final Inbox inbox;

  /**
   * By object, the deletes that wait for the answer to a petition, and those that came too late.
   */
  private final Map<ObjectInstanceId, List<StampedMessage<T, Message>>> undecided = new HashMap<>();

  private final Map<ObjectInstanceId, List<Message>> passed = new HashMap<>();

  ReplayedDeletes(FederateTime<T, Message> time, TimeCodec<T> codec, Inbox inbox) {
    this.time = time;
    this.codec = codec;
    this.inbox = inbox;
  }

  /** Takes a delete whose discovery has just been queued. */
  public void arrived(SentDelete sent) {
    Message delete = sent.getMessage();
    StampedMessage<T, Message> stamped = codec.stamped(delete, sent.getSenderName());
    switch (time.input().receiveReplayed(stamped)) {
      case QUEUED -> {}
      case IN_RECEIVE_ORDER -> inbox.post(Frame.newBuilder().setMessage(delete).build());
      case PETITIONED -> add(undecided, delete, stamped);
      case TOO_LATE -> add(passed, delete, delete);
    }
  }

  private static <V> void add(Map<ObjectInstanceId, List<V>> byObject, Message delete, V value) {
    byObject
        .computeIfAbsent(new ObjectInstanceId(delete.getSubject()), first -> new ArrayList<>(1))
        .add(value);
  }

  /** Whether a petition is open. Until it has been answered, nothing may leave the queue. */
  public boolean isUndecided() {
    if (!undecided.isEmpty() && !time.input().isPetitioning()) {
      refused().forEach(delete -> add(passed, delete, delete));
      undecided.clear();
    }
    return !undecided.isEmpty();
  }

  private Stream<Message> refused() {
    return undecided.values().stream()
        .flatMap(List::stream)
        .filter(delete -> !time.input().isQueued(delete))
        .map(StampedMessage::message);
  }

  /** Forgets an object's discovery, and returns a delete that came too late for it, if any did. */
  public @Nullable Message takePassed(long object) {
    undecided.remove(new ObjectInstanceId(object));
    List<Message> deletes = passed.remove(new ObjectInstanceId(object));
    return deletes == null || deletes.isEmpty() ? null : deletes.get(0);
  }

  void retractionArrived(Message retraction) {
    Predicate<Message> same = delete -> delete.getSender() == retraction.getSender();
    undecided
        .getOrDefault(new ObjectInstanceId(retraction.getSubject()), new ArrayList<>())
        .removeIf(delete -> same.test(delete.message()));
    passed
        .getOrDefault(new ObjectInstanceId(retraction.getSubject()), new ArrayList<>())
        .removeIf(same);
  }

  /** A petition that is still open counts as refused. */
  void save(SavedTime.Builder saved) {
    passed.values().forEach(saved::addAllPassedDeletes);
    refused().forEach(saved::addPassedDeletes);
  }

  void restore(SavedTime saved) {
    saved.getPassedDeletesList().forEach(delete -> add(passed, delete, delete));
  }
}

package org.tactusrti.lrccore.time;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.CallbackQueue;
import org.tactusrti.routing.region.ObjectKey;
import org.tactusrti.time.FederateTime;
import org.tactusrti.time.StampedMessage;
import org.tactusrti.wire.DataMessage;

/**
 * The timestamped deletes that come with a late discovery (6.14). GALT does not take them into
 * account, so one enters the queue as a best-effort message would. If it is too late for that, the
 * federate's time counts as having passed the delete, and it does not discover the object.
 */
public final class ReplayedDeletes<T extends LogicalTime<T, ?>> {
  private final FederateTime<T, DataMessage> time;
  private final TimeCodec<T> codec;
  private final CallbackQueue callbacks;

  /**
   * By object, the deletes that wait for the answer to a petition, and those that came too late.
   */
  private final Map<ObjectKey, List<StampedMessage<T, DataMessage>>> undecided = new HashMap<>();

  private final Map<ObjectKey, List<DataMessage>> passed = new HashMap<>();

  ReplayedDeletes(FederateTime<T, DataMessage> time, TimeCodec<T> codec, CallbackQueue callbacks) {
    this.time = time;
    this.codec = codec;
    this.callbacks = callbacks;
  }

  /** Takes a delete whose discovery has just been queued. */
  public void arrived(DataMessage delete, String senderName) {
    StampedMessage<T, DataMessage> stamped = codec.stamped(delete, senderName);
    switch (time.input().receiveReplayed(stamped)) {
      case QUEUED -> {}
      case IN_RECEIVE_ORDER -> callbacks.post(delete);
      case PETITIONED -> add(undecided, delete, stamped);
      case TOO_LATE -> addPassed(delete);
    }
  }

  /** Notes a delete that came too late. */
  public void addPassed(DataMessage delete) {
    add(passed, delete, delete);
  }

  /** Those that came too late. A petition that is still open counts as refused. */
  public List<DataMessage> passed() {
    return Stream.concat(passed.values().stream().flatMap(List::stream), refused()).toList();
  }

  private static <V> void add(Map<ObjectKey, List<V>> byObject, DataMessage delete, V value) {
    byObject.computeIfAbsent(new ObjectKey(delete.subject), first -> new ArrayList<>(1)).add(value);
  }

  /** Whether a petition is open. Until it has been answered, nothing may leave the queue. */
  public boolean isUndecided() {
    return !undecided.isEmpty() && isStillPetitioning();
  }

  private boolean isStillPetitioning() {
    if (time.input().isPetitioning()) {
      return true;
    }
    refused().forEach(this::addPassed);
    undecided.clear();
    return false;
  }

  private Stream<DataMessage> refused() {
    return undecided.values().stream()
        .flatMap(List::stream)
        .filter(delete -> !time.input().isQueued(delete))
        .map(StampedMessage::message);
  }

  /** Forgets an object's discovery, and returns a delete that came too late for it, if any did. */
  public @Nullable DataMessage takePassed(long object) {
    undecided.remove(new ObjectKey(object));
    List<DataMessage> deletes = passed.remove(new ObjectKey(object));
    return deletes == null || deletes.isEmpty() ? null : deletes.get(0);
  }

  void retractionArrived(DataMessage retraction) {
    ObjectKey object = new ObjectKey(retraction.subject);
    List<StampedMessage<T, DataMessage>> waiting = undecided.get(object);
    if (waiting != null) {
      waiting.removeIf(delete -> delete.sender() == retraction.sender);
    }
    List<DataMessage> late = passed.get(object);
    if (late != null) {
      late.removeIf(delete -> delete.sender == retraction.sender);
    }
  }
}

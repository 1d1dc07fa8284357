package org.tactusrti.lrccore.object;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.CallbackQueue;
import org.tactusrti.lrccore.callback.WaitingObjects;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.declaration.Subscriptions;
import org.tactusrti.lrccore.event.Event;
import org.tactusrti.lrccore.time.TimeServices;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessages;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Reclassification;

/**
 * Gives a discovery its turn: at the class that is then the candidate, after its namesake's
 * removal, and only while the federate's time has not passed the object's delete.
 */
public final class Discoveries {
  /** This many fit the smallest frame that a daemon can be set to. */
  private static final int MOST_RECLASSIFIED = 40_000;

  private final Subscriptions subscriptions;
  private final KnownInstances instances;
  private final MessageReception reception;
  private final TimeServices<?> time;
  private final CallbackQueue callbacks;
  private final FedExecChannel fedExec;

  /** The objects of each reclassification that the FedExec has yet to answer. */
  private final Deque<Set<Long>> asked = new ArrayDeque<>();

  private long answers;

  public Discoveries(
      Subscriptions subscriptions,
      KnownInstances instances,
      MessageReception reception,
      TimeServices<?> time,
      CallbackQueue callbacks,
      FedExecChannel fedExec) {
    this.subscriptions = subscriptions;
    this.instances = instances;
    this.reception = reception;
    this.time = time;
    this.callbacks = callbacks;
    this.fedExec = fedExec;
  }

  /** Queues a discovery, and the timestamped deletes that came with it. */
  public void arrived(Packet packet) {
    Instance discovery = packet.frame().getDiscover();
    if (discovery.getDeletesCount() == 0) {
      callbacks.postNotice(packet);
      return;
    }
    callbacks.postNotice(
        Packet.of(Frame.newBuilder().setDiscover(discovery.toBuilder().clearDeletes())));
    discovery.getDeletesList().forEach(time.replayedDeletes()::arrived);
  }

  /** Whether a queued discovery waits for an answer. No callback is made until it has come. */
  public boolean isUndecided() {
    return !asked.isEmpty() || time.replayedDeletes().isUndecided();
  }

  /**
   * For after the set of subscribed classes has changed. The first answer says nothing, but comes
   * behind every discovery that the FedExec sent under the old subscriptions. The wait also ends
   * when a question goes unanswered, as it does once a restore has replaced this state.
   */
  public void candidatesChanged() {
    ask(List.of());
    awaitAnswers();
  }

  private void awaitAnswers() {
    long answersBefore = answers;
    fedExec.catchUp(
        () -> {
          if (!asked.isEmpty() && answers != answersBefore) {
            awaitAnswers();
          }
        });
  }

  private void ask(List<Long> objects) {
    Reclassification.Builder request = Reclassification.newBuilder();
    for (long object : objects) {
      request.addDiscoveries(Instance.newBuilder().setHandle(object));
    }
    asked.add(new HashSet<>(objects));
    fedExec.send(Frame.newBuilder().setReclassification(request));
  }

  /** Changes the queued discoveries in their places, and asks about those that are still stale. */
  public void reclassified(Reclassification answer) {
    Set<Long> objects = asked.remove();
    answers++;
    Map<Long, Integer> classes = new HashMap<>();
    for (Instance each : answer.getDiscoveriesList()) {
      classes.put(each.getHandle(), each.getObjectClass());
    }
    if (!objects.isEmpty()) {
      callbacks.replaceNotices(
          frame ->
              objects.contains(frame.getDiscover().getHandle())
                  ? reclassify(frame, classes.get(frame.getDiscover().getHandle()))
                  : frame);
    }
    if (asked.isEmpty()) {
      List<Long> stale = new ArrayList<>();
      for (Frame notice : callbacks.notices()) {
        if (notice.hasDiscover()
            && isStale(notice.getDiscover())
            && stale.size() < MOST_RECLASSIFIED) {
          stale.add(notice.getDiscover().getHandle());
        }
      }
      if (!stale.isEmpty()) {
        ask(stale);
      }
    }
  }

  /** An object that the FedExec has ended may still have messages queued, and its removal. */
  private @Nullable Frame reclassify(Frame frame, @Nullable Integer answer) {
    Instance discovery = frame.getDiscover();
    int objectClass =
        answer == null ? subscriptions.candidateClass(discovery.getRegisteredClass()) : answer;
    if (objectClass == 0) {
      time.replayedDeletes().takePassed(discovery.getHandle());
      return null;
    }
    return frame.toBuilder().setDiscover(discovery.toBuilder().setObjectClass(objectClass)).build();
  }

  private boolean isStale(Instance discovery) {
    return discovery.getObjectClass()
        != subscriptions.candidateClass(discovery.getRegisteredClass());
  }

  /**
   * A constrained federate gets a removal only when it advances. If the name has been used again by
   * then, the discovery waits too: a federate that keeps its objects by name would drop the wrong
   * one. News of an object whose discovery waits must wait behind it.
   */
  public boolean mustWait(Frame notice) {
    return callbacks.waiting().hasNotice(WaitingObjects.subject(notice))
        || (notice.hasDiscover() && waitsForNamesake(notice.getDiscover().getName()));
  }

  private boolean waitsForNamesake(String name) {
    Long undiscovered = callbacks.waiting().discoveryOf(name);
    if (undiscovered != null) {
      releaseDelete(undiscovered);
      return true;
    }
    KnownInstance known = instances.find(name);
    if (known == null) {
      return false;
    }
    releaseDelete(known.handle);
    return callbacks.waiting().hasDelete(known.handle);
  }

  private void releaseDelete(long object) {
    DataMessage delete = time.heldDeletes().release(object);
    if (delete != null) {
      callbacks.defer(delete);
    }
  }

  public @Nullable Event take(Instance discovery) {
    DataMessage passed = time.replayedDeletes().takePassed(discovery.getHandle());
    if (passed != null) {
      fedExec.send(Frame.newBuilder().setDeletePassed(DataMessages.toProto(passed)));
      return null;
    }
    // Only a save of an earlier release can hold such a discovery.
    if (isStale(discovery)) {
      fedExec.send(Frame.newBuilder().setUndiscover(discovery.getHandle()));
      return null;
    }
    return reception.discover(discovery);
  }
}

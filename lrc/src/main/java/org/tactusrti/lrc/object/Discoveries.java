package org.tactusrti.lrc.object;

import hla.rti1516e.exceptions.NotConnected;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.lrc.callback.WaitingObjects;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Subscriptions;
import org.tactusrti.lrc.time.TimeServices;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Message;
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
  private final Reception reception;
  private final TimeServices<?> time;
  private final Inbox inbox;
  private final Peer fedExec;

  /** The objects of each reclassification that the FedExec has yet to answer. */
  private final Deque<Set<Long>> asked = new ArrayDeque<>();

  private long answers;

  public Discoveries(
      Subscriptions subscriptions,
      KnownInstances instances,
      Reception reception,
      TimeServices<?> time,
      Inbox inbox,
      Peer fedExec) {
    this.subscriptions = subscriptions;
    this.instances = instances;
    this.reception = reception;
    this.time = time;
    this.inbox = inbox;
    this.fedExec = fedExec;
  }

  /** Queues a discovery, and the timestamped deletes that came with it. */
  public void arrived(Frame frame) {
    Instance discovery = frame.getDiscover();
    inbox.post(
        discovery.getDeletesCount() == 0
            ? frame
            : frame.toBuilder().setDiscover(discovery.toBuilder().clearDeletes()).build());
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
  public void candidatesChanged() throws NotConnected {
    ask(List.of());
    long answersBefore;
    do {
      answersBefore = answers;
      fedExec.catchUp();
    } while (!asked.isEmpty() && answers != answersBefore);
  }

  private void ask(List<Long> objects) {
    Reclassification.Builder request = Reclassification.newBuilder();
    objects.forEach(object -> request.addDiscoveriesBuilder().setHandle(object));
    asked.add(new HashSet<>(objects));
    fedExec.send(Frame.newBuilder().setReclassification(request));
  }

  /** Changes the queued discoveries in their places, and asks about those that are still stale. */
  public void reclassified(Reclassification answer) {
    Set<Long> objects = asked.remove();
    answers++;
    Map<Long, Integer> classes = new HashMap<>();
    answer
        .getDiscoveriesList()
        .forEach(each -> classes.put(each.getHandle(), each.getObjectClass()));
    if (!objects.isEmpty()) {
      inbox.replaceNotices(
          frame ->
              objects.contains(frame.getDiscover().getHandle())
                  ? reclassify(frame, classes.get(frame.getDiscover().getHandle()))
                  : frame);
    }
    if (asked.isEmpty()) {
      List<Long> stale =
          inbox
              .notices()
              .filter(frame -> frame.hasDiscover() && isStale(frame.getDiscover()))
              .map(frame -> frame.getDiscover().getHandle())
              .limit(MOST_RECLASSIFIED)
              .toList();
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
    return inbox.waiting().hasNotice(WaitingObjects.subject(notice))
        || (notice.hasDiscover() && waitsForNamesake(notice.getDiscover().getName()));
  }

  private boolean waitsForNamesake(String name) {
    Long undiscovered = inbox.waiting().discoveryOf(name);
    if (undiscovered != null) {
      releaseDelete(undiscovered);
      return true;
    }
    KnownInstance known = instances.find(name);
    if (known == null) {
      return false;
    }
    releaseDelete(known.id.value());
    return inbox.waiting().hasDelete(known.id.value());
  }

  private void releaseDelete(long object) {
    Message delete = time.heldDeletes().release(object);
    if (delete != null) {
      inbox.defer(Frame.newBuilder().setMessage(delete).build());
    }
  }

  public @Nullable Callback take(Instance discovery) {
    Message passed = time.replayedDeletes().takePassed(discovery.getHandle());
    if (passed != null) {
      fedExec.send(Frame.newBuilder().setDeletePassed(passed));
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

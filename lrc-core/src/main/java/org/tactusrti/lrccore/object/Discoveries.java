package org.tactusrti.lrccore.object;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.CallbackQueue;
import org.tactusrti.lrccore.callback.Notice;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.declaration.Subscriptions;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.lrccore.time.TimeServices;
import org.tactusrti.wire.DataMessage;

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
    asked.add(new HashSet<>(objects));
    fedExec.requests.reclassify(objects);
  }

  /**
   * Changes the queued discoveries in their places, and asks about those that are still stale.
   *
   * @param classes the new class of each object that still exists; 0 if it is not to be discovered
   */
  public void reclassified(Map<Long, Integer> classes) {
    Set<Long> objects = asked.remove();
    answers++;

    if (!objects.isEmpty()) {
      callbacks.replaceNotices(
          notice ->
              notice instanceof Notice.Discovery discovery && objects.contains(discovery.subject())
                  ? reclassify(discovery, classes.get(discovery.subject()))
                  : notice);
    }
    if (asked.isEmpty()) {
      List<Long> stale = new ArrayList<>();
      for (Notice notice : callbacks.notices()) {
        if (notice instanceof Notice.Discovery discovery
            && isStale(discovery)
            && stale.size() < MOST_RECLASSIFIED) {
          stale.add(discovery.subject());
        }
      }
      if (!stale.isEmpty()) {
        ask(stale);
      }
    }
  }

  /** An object that the FedExec has ended may still have messages queued, and its removal. */
  private @Nullable Notice reclassify(Notice.Discovery discovery, @Nullable Integer answer) {
    int objectClass =
        answer == null ? subscriptions.candidateClass(discovery.registeredClass()) : answer;
    if (objectClass == 0) {
      time.replayedDeletes().takePassed(discovery.subject());
      return null;
    }
    return new Notice.Discovery(
        discovery.subject(), discovery.name(), objectClass, discovery.registeredClass());
  }

  private boolean isStale(Notice.Discovery discovery) {
    return discovery.knownClass() != subscriptions.candidateClass(discovery.registeredClass());
  }

  /**
   * A constrained federate gets a removal only when it advances. If the name has been used again by
   * then, the discovery waits too: a federate that keeps its objects by name would drop the wrong
   * one. News of an object whose discovery waits must wait behind it.
   */
  public boolean mustWait(Notice notice) {
    return callbacks.waiting().hasNotice(notice.subject())
        || (notice instanceof Notice.Discovery discovery && waitsForNamesake(discovery.name()));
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

  public @Nullable LrcEvent take(Notice.Discovery discovery) {
    DataMessage passed = time.replayedDeletes().takePassed(discovery.subject());
    if (passed != null) {
      fedExec.requests.deletePassed(passed);
      return null;
    }
    // Only a save of an earlier release can hold such a discovery.
    if (isStale(discovery)) {
      fedExec.requests.undiscover(discovery.subject());
      return null;
    }
    return reception.discover(discovery);
  }
}

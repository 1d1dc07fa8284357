package org.tactusrti.conformance.simulation.check;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tactusrti.conformance.simulation.check.MessageHistory.Receipt;
import org.tactusrti.testkit.check.AdvanceService;
import org.tactusrti.testkit.check.TimeEdge;

/**
 * Checks the order and the retraction of timestamped messages, and each grant (clause 8). It takes
 * all calls and callbacks that concern time, and passes on what the {@link ReflectionChecker} and
 * the {@link DeleteChecker} need.
 */
public final class TimestampChecker {

  private final Map<String, ObservedFederate> views;
  private final ReferenceRouting reach;
  final MessageHistory history;
  final ReflectionChecker reflections;
  final DeleteChecker deletes;

  /** The number of the last message that is known to have reached its receivers. */
  private int lastQueued;

  TimestampChecker(Map<String, ObservedFederate> views, ReferenceRouting reach) {
    this.views = views;
    this.reach = reach;
    this.history = new MessageHistory(views);
    this.reflections = new ReflectionChecker(history, reach);
    this.deletes = new DeleteChecker(views, history, reflections);
  }

  void copyFrom(TimestampChecker saved) {
    history.copyFrom(saved.history);
    reflections.copyFrom(saved.reflections);
    deletes.copyFrom(saved.deletes);
    lastQueued = saved.lastQueued;
    // After a restore, nobody knows who has relied on a request that is pending.
    for (ObservedFederate view : views.values()) {
      view.clock.restored = view.clock.promisesToWait();
      deletes.notePromise(view);
    }
  }

  // What a federate may do

  /** The timestamp of its own delete of an object, or infinity. */
  public double deletedAt(ObservedFederate view, String object) {
    return deletes.deletedAt(view, object);
  }

  public List<TimestampedMessage> retractable(ObservedFederate view) {
    return history.open.stream()
        .filter(message -> message.sender().equals(view.name) && history.isRetractable(message))
        .toList();
  }

  /** A time later than every message and every federate. */
  public double horizon() {
    return 1
        + Stream.concat(
                history.sent.values().stream().map(TimestampedMessage::stamp),
                views.values().stream().map(view -> view.clock.earliestStamp()))
            .reduce(0.0, Math::max);
  }

  // Calls

  /** An update is owed where nothing that is on its way can have taken it out of scope. */
  public void updated(
      ObservedFederate sender, String object, List<String> attributes, int number, double stamp) {
    TimestampedMessage update =
        history.post(new TimestampedMessage(number, sender.name, object, stamp, false));
    for (ObservedFederate view : views.values()) {
      if (sender.settled && view.settled && deletes.isJudged(object)) {
        reflections.expect(view, update, attributes);
      }
    }
  }

  public void deleted(ObservedFederate sender, String object, int number, double stamp) {
    deletes.sent(history.post(new TimestampedMessage(number, sender.name, object, stamp, true)));
  }

  public void retracted(TimestampedMessage message) {
    history.open.remove(message);
    history.retracted.add(message);
    history.recentlyRetracted.add(message);
    reflections.cancel(message);
    if (message.deletes()) {
      deletes.retracted(message);
    }
  }

  public void requested(ObservedFederate view, AdvanceService kind, double when) {
    view.clock.request = kind;
    view.clock.requested = when;
    view.clock.target = when;
    view.clock.flushesUpTo = kind == AdvanceService.FQR && view.clock.constrained ? lastQueued : 0;
    deletes.notePromise(view);
  }

  /** Its own deletes take effect at once (6.14). */
  public void stoppedRegulating(ObservedFederate view) {
    deletes.reachOwnDeletes(view, Double.POSITIVE_INFINITY);
    view.clock.regulating = false;
    history.open.removeIf(message -> message.sender().equals(view.name));
  }

  /** The deletes that a flush delivered take effect at once (6.15). */
  public void stoppedBeingConstrained(ObservedFederate view) {
    view.clock.constrained = false;
    view.clock.flushesUpTo = 0;
    deletes.reachFlushedDeletes(view, Double.POSITIVE_INFINITY);
  }

  /** It has given up a subscription or moved a region, so what is queued may be dropped (6.10). */
  public void narrowed(ObservedFederate view) {
    reflections.cancelAllFor(view);
  }

  void left(ObservedFederate view) {
    history.open.removeIf(message -> message.sender().equals(view.name));
    narrowed(view);
  }

  /** Its last calls may never arrive. */
  void crashed(ObservedFederate view, Set<String> endangered) {
    for (Set<TimestampedMessage> unrouted : List.of(history.recent, history.recentlyRetracted)) {
      for (TimestampedMessage message : unrouted) {
        if (message.sender().equals(view.name)) {
          reflections.cancel(message);
          history.retracted.remove(message);
          if (message.deletes()) {
            deletes.mayBeLost(message);
          }
        }
      }
    }
    left(view);
    endangered.forEach(reflections::ended);
  }

  // Callbacks

  public void reflected(
      ObservedFederate view,
      List<String> attributes,
      int number,
      double stamp,
      boolean inTimestampOrder) {
    TimestampedMessage update = receive(view, number, stamp, inTimestampOrder);
    view.require(inTimestampOrder == view.clock.constrained, "gets", update, "in the wrong order");
    reflections.reflected(view, update, attributes);
  }

  public void removed(ObservedFederate view, int number, double stamp, boolean inTimestampOrder) {
    TimestampedMessage delete = receive(view, number, stamp, inTimestampOrder);
    String object = delete.object();
    view.require(view.known.containsKey(object), "removes", object, "without knowing it");
    // A second delete that had its turn while the object was removed follows in receive order.
    view.require(
        inTimestampOrder == view.clock.constrained
            || (!inTimestampOrder && view.revived.contains(object)),
        "gets",
        delete,
        "in the wrong order");
    view.require(view.told.add(delete), "is told of", delete, "twice");
    if (!inTimestampOrder) {
      deletes.remove(view, object);
    } else if (view.clock.request != AdvanceService.FQR) {
      reflections.requireNoneOwed(
          view,
          update ->
              update.object().equals(object)
                  && (update.stamp() < stamp
                      || (update.stamp() == stamp && !history.recent.contains(update))),
          "removes the object");
      deletes.remove(view, object);
    }
  }

  private TimestampedMessage receive(
      ObservedFederate view, int number, double stamp, boolean inTimestampOrder) {
    TimestampedMessage message = history.sent.get(number);
    view.require(
        message != null && message.stamp() == stamp && !message.sender().equals(view.name),
        "gets a message #" + number,
        "that it was not sent");
    view.require(
        !history.retracted.contains(message) || history.recentlyRetracted.contains(message),
        "gets",
        message,
        "after its retraction");
    history.received.add(new Receipt(view.name, number));
    FederateTime clock = view.clock;
    if (inTimestampOrder) {
      view.require(
          clock.request != null || clock.wantsToRegulate, "gets", message, "while not advancing");
      view.require(clock.past.admits(stamp), "gets", message, "in its past, before", clock.past);
      if (clock.request == AdvanceService.FQR) {
        clock.target = Math.min(clock.target, stamp);
        return message;
      }
      if (clock.request != null) {
        view.require(stamp <= clock.target, "gets", message, "in an advance to", clock.target);
        clock.target = clock.request.isNextMessage() ? stamp : clock.target;
      }
      pass(view, TimeEdge.at(stamp));
      deletes.passedUpTo(view, stamp);
    }
    return message;
  }

  /** A retracted delete brings back the object, and what the federate owned of it (8.21). */
  public void askedToRetract(ObservedFederate view, int number) {
    TimestampedMessage message = history.sent.get(number);
    view.require(
        (history.retracted.contains(message) || !views.containsKey(message.sender()))
            && history.received.remove(new Receipt(view.name, number)),
        "is wrongly asked to retract",
        message);
    if (view.told.remove(message)
        && view.isSetAside(message.object())
        && view.told.stream().noneMatch(other -> other.object().equals(message.object()))) {
      for (NamedAttribute slot : view.keptFor(message.object())) {
        view.require(reach.owner(slot).isEmpty(), "gets back", slot, "which another owns");
      }
      view.bringBack(message.object());
    }
  }

  public void granted(ObservedFederate view, double when) {
    FederateTime clock = view.clock;
    AdvanceService kind = clock.request;
    view.require(kind != null, "is granted", when, "unasked");
    view.require(
        (kind == AdvanceService.FQR && clock.constrained)
            ? (clock.time <= when && when <= clock.target)
            : when == clock.target,
        "is granted",
        when,
        "in a",
        kind,
        "to",
        clock.target);
    reflections.requireNoneOwed(
        view, update -> update.number() <= clock.flushesUpTo, "ends a flush");
    clock.request = null;
    clock.restored = false;
    reach(view, new TimeEdge(when, kind.isStrict()));
  }

  public void regulationEnabled(ObservedFederate view, double when) {
    view.require(view.clock.wantsToRegulate && when >= view.clock.time, "regulates from", when);
    view.clock.wantsToRegulate = false;
    view.clock.regulating = true;
    reach(view, TimeEdge.at(when));
  }

  public void constraintEnabled(ObservedFederate view, double when) {
    view.require(view.clock.wantsConstraint && when == view.clock.time, "is constrained at", when);
    view.clock.wantsConstraint = false;
    view.clock.constrained = true;
    view.clock.past = TimeEdge.at(0);
    pass(view, TimeEdge.at(when));
  }

  private void reach(ObservedFederate view, TimeEdge position) {
    view.clock.time = position.time();
    if (view.clock.constrained) {
      pass(view, position);
    }
    deletes.reachOwnDeletes(view, position.time());
    deletes.reachFlushedDeletes(view, position.time());
  }

  private void pass(ObservedFederate view, TimeEdge position) {
    TimeEdge past = view.clock.past.later(position);
    view.clock.past = past;
    reflections.requireNoneOwed(view, update -> !past.admits(update.stamp()), "passes " + past);
    deletes.requireTold(view, delete -> !past.admits(delete.stamp()), "passes " + past);
  }

  // At rest

  void atRest() {
    for (ObservedFederate view : views.values()) {
      if (!view.clock.constrained && !view.clock.wantsConstraint) {
        reflections.requireNoneOwed(view, any -> true, "is at rest");
        deletes.requireTold(view, any -> true, "is at rest");
      }
      for (TimestampedMessage message : history.recentlyRetracted) {
        view.require(
            !history.retracted.contains(message)
                || !history.received.contains(new Receipt(view.name, message.number())),
            "is never asked to retract",
            message);
      }
      view.settled = true;
    }
    history.recent.clear();
    history.recentlyRetracted.clear();
  }

  /** Every message so far is in its receivers' queues, so a flush must deliver it (8.12). */
  public void allQueued() {
    lastQueued = history.sent.keySet().stream().reduce(0, Math::max);
  }
}

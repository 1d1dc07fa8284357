package org.tactusrti.conformance.simulation.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactusrti.testkit.check.AdvanceService;
import org.tactusrti.testkit.check.TimeEdge;

/**
 * Judges updates and deletes in timestamp order: their order and their retraction (clause 8), that
 * no reliable one is lost (6.10), and until when each federate knows a deleted object (6.14, 6.15).
 */
public final class TimestampChecker {

  /** A message sent in timestamp order. */
  public record Sent(int number, String sender, String object, double stamp, boolean deletes) {
    @Override
    public String toString() {
      return (deletes ? "the delete #" : "the update #")
          + number
          + " of "
          + object
          + " at "
          + stamp;
    }
  }

  private record Receipt(String receiver, int number) {}

  private record Reflection(String receiver, Sent update, String attribute) {}

  private final Map<String, ObservedFederate> views;
  private final ReferenceRouting reach;
  private final Map<Integer, Sent> sent = new HashMap<>();

  /** By object, its deletes that have not been retracted. The lists are never changed in place. */
  private final Map<String, List<Sent>> deletes = new TreeMap<>();

  /** Sent in their senders' present periods of regulation, and not retracted. */
  private final Set<Sent> open = new LinkedHashSet<>();

  /** The messages, and the retractions, since the last rest. They may not have been routed. */
  private final Set<Sent> recent = new LinkedHashSet<>();

  private final Set<Sent> recentlyRetracted = new LinkedHashSet<>();
  private final Set<Sent> retracted = new HashSet<>();
  private final Set<Receipt> received = new HashSet<>();
  private final Set<Reflection> reflected = new HashSet<>();
  private final Set<Reflection> owed = new LinkedHashSet<>();

  /** The deletes that a federate's next message request may have promised others to pass. */
  private final Set<Receipt> promisedPast = new HashSet<>();

  private final Set<Receipt> passed = new HashSet<>();

  /** Objects that a delete in receive order has ended, or may have. */
  private final Set<String> ended = new HashSet<>();

  /** Objects of which a crash leaves it open what reached the RTI. */
  private final Set<String> unjudged = new HashSet<>();

  /** The number of the last message that is known to have reached its receivers. */
  private int lastQueued;

  TimestampChecker(Map<String, ObservedFederate> views, ReferenceRouting reach) {
    this.views = views;
    this.reach = reach;
  }

  void copyFrom(TimestampChecker saved) {
    sent.putAll(saved.sent);
    deletes.putAll(saved.deletes);
    open.addAll(saved.open);
    recent.addAll(saved.recent);
    recentlyRetracted.addAll(saved.recentlyRetracted);
    retracted.addAll(saved.retracted);
    received.addAll(saved.received);
    reflected.addAll(saved.reflected);
    owed.addAll(saved.owed);
    promisedPast.addAll(saved.promisedPast);
    passed.addAll(saved.passed);
    unjudged.addAll(saved.unjudged);
    ended.addAll(saved.ended);
    lastQueued = saved.lastQueued;
    // After a restore, nobody knows who has relied on a request that is pending.
    for (ObservedFederate view : views.values()) {
      view.clock.restored = view.clock.promisesToWait();
      notePromise(view);
    }
  }

  // What a federate may do

  /** The timestamp of its own delete of an object, or infinity. */
  public double deletedAt(ObservedFederate view, String object) {
    return deletesOf(object).stream()
        .filter(delete -> delete.sender().equals(view.name))
        .mapToDouble(Sent::stamp)
        .findAny()
        .orElse(Double.POSITIVE_INFINITY);
  }

  public List<Sent> retractable(ObservedFederate view) {
    return open.stream()
        .filter(message -> message.sender().equals(view.name) && isRetractable(message))
        .toList();
  }

  /** A time later than every message and every federate. */
  public double horizon() {
    return 1
        + Stream.concat(
                sent.values().stream().map(Sent::stamp),
                views.values().stream().map(view -> view.clock.earliestStamp()))
            .reduce(0.0, Math::max);
  }

  private boolean isRetractable(Sent message) {
    return open.contains(message) && message.stamp() > clockOfSender(message).earliestStamp();
  }

  private boolean isFinal(Sent delete) {
    return !open.contains(delete) || delete.stamp() <= clockOfSender(delete).time;
  }

  private FederateTime clockOfSender(Sent message) {
    return requireNonNull(views.get(message.sender())).clock;
  }

  private List<Sent> deletesOf(String object) {
    return deletes.getOrDefault(object, List.of());
  }

  // Calls

  /** An update is owed where nothing that is on its way can have taken it out of scope. */
  public void updated(
      ObservedFederate sender, String object, List<String> attributes, int number, double stamp) {
    Sent update = post(new Sent(number, sender.name, object, stamp, false));
    for (ObservedFederate view : views.values()) {
      if (sender.settled
          && view.settled
          && view.known.containsKey(object)
          && isJudged(object)
          && !ended.contains(object)) {
        for (NamedAttribute slot : reach.scope(view, object, view.knownClass(object))) {
          if (attributes.contains(slot.attribute()) && SeaModel.isReliableInTimestampOrder(slot)) {
            owed.add(new Reflection(view.name, update, slot.attribute()));
          }
        }
      }
    }
  }

  public void deleted(ObservedFederate sender, String object, int number, double stamp) {
    Sent delete = post(new Sent(number, sender.name, object, stamp, true));
    deletes.put(object, Stream.concat(deletesOf(object).stream(), Stream.of(delete)).toList());
    views.values().forEach(this::notePromise);
  }

  private Sent post(Sent message) {
    sent.put(message.number(), message);
    open.add(message);
    recent.add(message);
    return message;
  }

  public void retracted(Sent message) {
    open.remove(message);
    retracted.add(message);
    recentlyRetracted.add(message);
    owed.removeIf(reflection -> reflection.update().equals(message));
    if (message.deletes()) {
      deletes.put(
          message.object(),
          deletesOf(message.object()).stream().filter(other -> !other.equals(message)).toList());
    }
  }

  public void requested(ObservedFederate view, AdvanceService kind, double when) {
    view.clock.request = kind;
    view.clock.requested = when;
    view.clock.target = when;
    view.clock.flushesUpTo = kind == AdvanceService.FQR && view.clock.constrained ? lastQueued : 0;
    notePromise(view);
  }

  private void notePromise(ObservedFederate view) {
    if (view.clock.promisesToWait()) {
      deletes.values().stream()
          .flatMap(List::stream)
          .map(delete -> new Receipt(view.name, delete.number()))
          .forEach(view.clock.restored ? passed::add : promisedPast::add);
    }
  }

  /** Its own deletes take effect at once (6.14). */
  public void stoppedRegulating(ObservedFederate view) {
    reachOwnDeletes(view, Double.POSITIVE_INFINITY);
    view.clock.regulating = false;
    open.removeIf(message -> message.sender().equals(view.name));
  }

  /** The deletes that a flush delivered take effect at once (6.15). */
  public void stoppedBeingConstrained(ObservedFederate view) {
    view.clock.constrained = false;
    view.clock.flushesUpTo = 0;
    reachFlushedDeletes(view, Double.POSITIVE_INFINITY);
  }

  /** It has given up a subscription or moved a region, so what is queued may be dropped (6.10). */
  public void narrowed(ObservedFederate view) {
    owed.removeIf(reflection -> reflection.receiver().equals(view.name));
  }

  void forgot(ObservedFederate view, String object) {
    owed.removeIf(
        reflection ->
            reflection.receiver().equals(view.name) && reflection.update().object().equals(object));
  }

  /** A delete in receive order may reach the RTI before the updates that are on their way. */
  void ended(String object) {
    ended.add(object);
    owed.removeIf(
        reflection ->
            reflection.update().object().equals(object) && recent.contains(reflection.update()));
  }

  void left(ObservedFederate view) {
    open.removeIf(message -> message.sender().equals(view.name));
    narrowed(view);
  }

  /** Its last calls may never arrive. */
  void crashed(ObservedFederate view, Set<String> endangered) {
    for (Set<Sent> unrouted : List.of(recent, recentlyRetracted)) {
      for (Sent message : unrouted) {
        if (message.sender().equals(view.name)) {
          owed.removeIf(reflection -> reflection.update().equals(message));
          retracted.remove(message);
          if (message.deletes()) {
            unjudged.add(message.object());
          }
        }
      }
    }
    left(view);
    endangered.forEach(this::ended);
  }

  /** If a crash has deleted the object, its removal may be waiting for updates or a retraction. */
  void mayBeDeleted(String object) {
    if (lastUpdate(object) >= 0
        || views.values().stream().anyMatch(view -> view.isSetAside(object))) {
      unjudged.add(object);
    }
  }

  /** The latest timestamp at which those who have left had updated an object, or -1. */
  double lastUpdate(String object) {
    return sent.values().stream()
        .filter(message -> !views.containsKey(message.sender()) && message.object().equals(object))
        .mapToDouble(Sent::stamp)
        .max()
        .orElse(-1);
  }

  // Callbacks

  public void reflected(
      ObservedFederate view,
      List<String> attributes,
      int number,
      double stamp,
      boolean inTimestampOrder) {
    Sent update = receive(view, number, stamp, inTimestampOrder);
    view.require(inTimestampOrder == view.clock.constrained, "gets", update, "in the wrong order");
    for (String attribute : attributes) {
      Reflection reflection = new Reflection(view.name, update, attribute);
      view.require(reflected.add(reflection), "reflects", attribute, "of", update, "twice");
      owed.remove(reflection);
    }
  }

  public void removed(ObservedFederate view, int number, double stamp, boolean inTimestampOrder) {
    Sent delete = receive(view, number, stamp, inTimestampOrder);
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
      remove(view, object);
    } else if (view.clock.request != AdvanceService.FQR) {
      requireNoneOwed(
          view,
          update ->
              update.object().equals(object)
                  && (update.stamp() < stamp
                      || (update.stamp() == stamp && !recent.contains(update))),
          "removes the object");
      remove(view, object);
    }
  }

  private void remove(ObservedFederate view, String object) {
    view.setAside(object);
    forgot(view, object);
  }

  private Sent receive(ObservedFederate view, int number, double stamp, boolean inTimestampOrder) {
    Sent message = sent.get(number);
    view.require(
        message != null && message.stamp() == stamp && !message.sender().equals(view.name),
        "gets a message #" + number,
        "that it was not sent");
    view.require(
        !retracted.contains(message) || recentlyRetracted.contains(message),
        "gets",
        message,
        "after its retraction");
    received.add(new Receipt(view.name, number));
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
      for (List<Sent> all : deletes.values()) {
        all.stream()
            .filter(delete -> delete.stamp() <= stamp)
            .forEach(delete -> passed.add(new Receipt(view.name, delete.number())));
      }
    }
    return message;
  }

  /** A retracted delete brings back the object, and what the federate owned of it (8.21). */
  public void askedToRetract(ObservedFederate view, int number) {
    Sent message = sent.get(number);
    view.require(
        (retracted.contains(message) || !views.containsKey(message.sender()))
            && received.remove(new Receipt(view.name, number)),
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
    requireNoneOwed(view, update -> update.number() <= clock.flushesUpTo, "ends a flush");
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
    reachOwnDeletes(view, position.time());
    reachFlushedDeletes(view, position.time());
  }

  private void pass(ObservedFederate view, TimeEdge position) {
    TimeEdge past = view.clock.past.later(position);
    view.clock.past = past;
    requireNoneOwed(view, update -> !past.admits(update.stamp()), "passes " + past);
    requireTold(view, delete -> !past.admits(delete.stamp()), "passes " + past);
  }

  private void reachOwnDeletes(ObservedFederate view, double time) {
    for (Sent delete : open) {
      if (delete.deletes() && delete.sender().equals(view.name) && delete.stamp() <= time) {
        view.forgotForGood(delete.object());
        forgot(view, delete.object());
      }
    }
  }

  private void reachFlushedDeletes(ObservedFederate view, double time) {
    for (Sent delete : List.copyOf(view.told)) {
      if (delete.stamp() <= time && view.known.containsKey(delete.object())) {
        remove(view, delete.object());
      }
    }
  }

  private void requireNoneOwed(ObservedFederate view, Predicate<Sent> due, String event) {
    for (Reflection reflection : owed) {
      if (reflection.receiver().equals(view.name) && due.test(reflection.update())) {
        view.require(false, event, "without", reflection.attribute(), "of", reflection.update());
      }
    }
  }

  private void requireTold(ObservedFederate view, Predicate<Sent> due, String event) {
    for (String object : view.known.keySet()) {
      for (Sent delete : deletesOf(object)) {
        view.require(
            !due.test(delete)
                || delete.sender().equals(view.name)
                || view.told.contains(delete)
                || !isJudged(object),
            event,
            "without",
            delete);
      }
    }
  }

  /** An object can be discovered only until the federate's time reaches its delete (6.14). */
  void discovered(ObservedFederate view, String object) {
    view.require(
        !view.isSetAside(object) && !view.gone.contains(object), "discovers the removed", object);
    for (Sent delete : deletesOf(object)) {
      view.require(
          recent.contains(delete) || view.clock.time < delete.stamp() || !isJudged(object),
          "discovers the object after",
          delete);
    }
  }

  // At rest

  boolean isJudged(String object) {
    return !unjudged.contains(object);
  }

  boolean hasDelete(String object) {
    return !deletesOf(object).isEmpty();
  }

  boolean hasFinalDelete(String object) {
    return deletesOf(object).stream().anyMatch(this::isFinal);
  }

  /** Whether its deletes, if it has any, lie so far ahead that a discovery is still due. */
  boolean mustStillDiscover(ObservedFederate view, String object) {
    return !view.isSetAside(object)
        && !view.gone.contains(object)
        && deletesOf(object).stream().allMatch(delete -> liesAhead(view, delete));
  }

  private boolean liesAhead(ObservedFederate view, Sent delete) {
    Receipt receipt = new Receipt(view.name, delete.number());
    return view.clock.constrained
        && view.clock.time < delete.stamp()
        && !delete.sender().equals(view.name)
        && !passed.contains(receipt)
        && (!promisedPast.contains(receipt) || isRetractable(delete));
  }

  void atRest() {
    for (ObservedFederate view : views.values()) {
      if (!view.clock.constrained && !view.clock.wantsConstraint) {
        requireNoneOwed(view, any -> true, "is at rest");
        requireTold(view, any -> true, "is at rest");
      }
      for (Sent message : recentlyRetracted) {
        view.require(
            !retracted.contains(message)
                || !received.contains(new Receipt(view.name, message.number())),
            "is never asked to retract",
            message);
      }
      view.settled = true;
    }
    recent.clear();
    recentlyRetracted.clear();
  }

  /** Every message so far is in its receivers' queues, so a flush must deliver it (8.12). */
  public void allQueued() {
    lastQueued = sent.keySet().stream().reduce(0, Math::max);
  }

  /** Nobody knows the object any more, or could again. */
  void dropped(String object) {
    deletes.remove(object);
  }
}

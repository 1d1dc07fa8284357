package org.tactusrti.conformance.simulation.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactusrti.conformance.simulation.check.ObservedFederate.Standing;
import org.tactusrti.conformance.simulation.check.RouteChecker.Delivery;
import org.tactusrti.conformance.simulation.check.RouteChecker.Origin;
import org.tactusrti.testkit.check.CausalityChecker;

/**
 * Judges ownership, discovery, advisories and delivery. What depends on the order in which calls
 * reach the RTI is judged at rest; the rest, as it happens.
 */
public final class ObjectChecker {
  private final Map<String, ObservedFederate> views = new TreeMap<>();
  private final ReferenceRouting reach = new ReferenceRouting(views.values());
  private final TimestampChecker timestamps = new TimestampChecker(views, reach);
  private final RouteChecker routes = new RouteChecker();
  private final CausalityChecker causality = new CausalityChecker();
  private final Map<String, String> registeredClasses = new TreeMap<>();

  /** By deleted object, who ended it. */
  private final Map<String, String> deleted = new TreeMap<>();

  /**
   * By object that a resignation deleted, the last timestamp of the updates that precede that. It
   * is NaN until the next rest, since another's leaving may reach the RTI first.
   */
  private final Map<String, Double> lastUpdates = new TreeMap<>();

  /** By federate, the objects that it could have deleted since the last rest. */
  private final Map<String, Set<String>> privileges = new TreeMap<>();

  /** Objects that a crash may or may not have taken with it. */
  private final Set<String> endangered = new TreeSet<>();

  private final Map<String, Set<String>> discoveries = new TreeMap<>();
  private final List<String> owed = new ArrayList<>();
  private int callsSinceRest;
  private boolean probing;

  /** A copy of the state, for a save or a restore. It must not be taken during a probe. */
  public ObjectChecker copy() {
    ObjectChecker copy = new ObjectChecker();
    views.forEach((name, view) -> copy.views.put(name, view.copy()));
    copy.registeredClasses.putAll(registeredClasses);
    copy.deleted.putAll(deleted);
    privileges.forEach((name, objects) -> copy.privileges.put(name, new TreeSet<>(objects)));
    copy.endangered.addAll(endangered);
    copy.lastUpdates.putAll(lastUpdates);
    copy.timestamps.copyFrom(timestamps);
    copy.routes.copyFrom(routes);
    copy.causality.copyFrom(causality);
    copy.callsSinceRest = 2;
    return copy;
  }

  public ObservedFederate joined(String name) {
    views.put(name, new ObservedFederate(name, new FederateTime()));
    return view(name);
  }

  public ObservedFederate view(String name) {
    return requireNonNull(views.get(name));
  }

  public TimestampChecker timestamps() {
    return timestamps;
  }

  public CausalityChecker causality() {
    return causality;
  }

  public int members() {
    return views.size();
  }

  /**
   * Counts a call. If it is the only one between two rests, its effects are checked more strictly.
   */
  public void called() {
    callsSinceRest++;
  }

  /** The same for a call that may change what is in scope at once. */
  public void called(ObservedFederate view) {
    called();
    view.settled = false;
    routes.excuse(view.name);
    // Any such call may give up what it owns.
    view.slots(Standing::owns).forEach(slot -> causality.tells(view.name, slot));
  }

  /** Whether it has the privilege, and no delete of its own pending. */
  public boolean mayDelete(ObservedFederate view, String object) {
    return view.standing(new NamedAttribute(object, SeaModel.PRIVILEGE)).owns()
        && Double.isInfinite(timestamps.deletes.deletedAt(view, object));
  }

  public void resigned(ObservedFederate view, boolean deleting) {
    views.remove(view.name);
    for (NamedAttribute slot : view.slots(Standing::owns)) {
      if (deleting && slot.attribute().equals(SeaModel.PRIVILEGE) && mayDelete(view, slot.of())) {
        deleted.put(slot.of(), view.name);
        lastUpdates.put(slot.of(), Double.NaN);
        timestamps.reflections.ended(slot.of());
        routes.ended(slot.of(), view.name);
      }
    }
    timestamps.left(view);
  }

  /** Its last calls may never arrive, and what it claimed may have been awarded. */
  public void crashed(ObservedFederate view) {
    notePrivileges(view);
    // The RTI may not have heard that these were removed, which ended its claims to them.
    registeredClasses.keySet().stream().filter(view::isSetAside).forEach(of(privileges, view)::add);
    endangered.addAll(of(privileges, view));
    deleted.values().removeIf(view.name::equals);
    views.remove(view.name);
    timestamps.crashed(view, of(privileges, view));
    of(privileges, view).forEach(object -> routes.ended(object, view.name));
    routes.crashed(view.name);
    causality.crashed(view.name);
  }

  private void notePrivileges(ObservedFederate view) {
    view.standings.keySet().stream()
        .filter(slot -> slot.attribute().equals(SeaModel.PRIVILEGE))
        .forEach(slot -> of(privileges, view).add(slot.of()));
  }

  private static Set<String> of(Map<String, Set<String>> sets, ObservedFederate view) {
    return sets.computeIfAbsent(view.name, first -> new TreeSet<>());
  }

  public void registered(ObservedFederate view, String object, String type) {
    require(registeredClasses.put(object, type) == null, object + " is registered twice");
    view.known.put(object, type);
    view.standings.put(new NamedAttribute(object, SeaModel.PRIVILEGE), Standing.OWNING);
    NamedAttribute.all(object, SeaModel.attributes(type)).stream()
        .filter(slot -> view.publishes(type, slot.attribute()))
        .forEach(slot -> view.standings.put(slot, Standing.OWNING));
    notePrivileges(view);
  }

  public void deleted(ObservedFederate view, String object) {
    deleted.put(object, view.name);
    timestamps.reflections.ended(object);
    routes.ended(object, view.name);
    deletedLocally(view, object);
  }

  /** The same with a timestamp, which may overtake updates in receive order. */
  public void deleted(ObservedFederate view, String object, int number, double stamp) {
    timestamps.deleted(view, object, number, stamp);
    routes.ended(object, "");
  }

  public void deletedLocally(ObservedFederate view, String object) {
    view.forgot(object);
    timestamps.reflections.forgot(view, object);
  }

  public void discovered(ObservedFederate view, String object, String type) {
    require(view.known.put(object, type) == null, view.name + " discovers " + object + " twice");
    require(
        view.candidate(registeredClasses.getOrDefault(object, "")).equals(Optional.of(type)),
        view.name + " cannot discover " + object + " as " + type);
    timestamps.deletes.discovered(view, object);
    of(discoveries, view).add(object);
    view.settled = false;
  }

  public void removed(ObservedFederate view, String object) {
    require(
        view.known.containsKey(object)
            && (deleted.containsKey(object)
                || endangered.contains(object)
                || !timestamps.deletes.isJudged(object)),
        view.name + " removes " + object + ", which is unknown or which nobody deleted");
    causality.hears(view.name, new NamedAttribute(object, SeaModel.PRIVILEGE));
    deleted.put(object, "");
    view.forgotForGood(object);
    timestamps.reflections.forgot(view, object);
  }

  public void acquired(ObservedFederate view, String object, List<String> attributes) {
    for (NamedAttribute slot : NamedAttribute.all(object, attributes)) {
      Optional<ObservedFederate> owner = reach.owner(slot);
      if (owner.isPresent()) {
        throw new AssertionError(
            slot + " has two owners: " + owner.get().name + " and " + view.name);
      }
      view.inScope.remove(slot);
      causality.hears(view.name, slot);
    }
    view.moved(object, attributes, Standing::claims, Standing.OWNING);
    view.settled = false;
    notePrivileges(view);
  }

  /** Compares what a federate's LRC says that it owns with what the federate was told. */
  public void saysItOwns(ObservedFederate view, List<NamedAttribute> slots) {
    same(view, "owns", slots, view.slots(Standing::owns));
  }

  /** Whether the RTI still keeps the object's scope and ownership, as far as can be told. */
  public boolean isAlive(String object) {
    return !deleted.containsKey(object)
        && timestamps.deletes.isJudged(object)
        && (!timestamps.deletes.hasFinalDelete(object)
            || views.values().stream()
                .flatMap(view -> view.slots(Standing::owns).stream())
                .anyMatch(slot -> slot.of().equals(object)));
  }

  /**
   * Checks the federation at rest: no frame is in flight and no callback waits, although every
   * federate accepts messages in receive order.
   */
  public void atRest() {
    require(owed.isEmpty(), "never delivered: " + owed);
    routes.atRest();
    endangered.forEach(timestamps.deletes::mayBeDeleted);
    lastUpdates.replaceAll(
        (object, last) -> last.isNaN() ? timestamps.history.lastUpdate(object) : last);
    timestamps.atRest();
    Set<String> alive =
        registeredClasses.keySet().stream().filter(this::isAlive).collect(Collectors.toSet());
    // The RTI is not told when a timestamped delete removes an object at one who owns nothing.
    Set<String> undeleted =
        alive.stream()
            .filter(object -> !timestamps.deletes.hasDelete(object))
            .collect(Collectors.toSet());
    for (ObservedFederate view : views.values()) {
      checkObjects(view, alive);
      among(alive, view.slots(Standing::claims)).forEach(slot -> checkClaim(view, slot));
      same(view, "has in scope", among(alive, view.inScope), among(alive, reach.scope(view)));
      same(
          view,
          "is advised to update",
          among(undeleted, view.updatesOn),
          among(undeleted, view.slots(Standing::owns)).stream().filter(reach::isRelevant).toList());
      same(
          view,
          "is advised to produce",
          view.classesOn,
          Stream.concat(SeaModel.OBJECT_CLASSES.stream(), SeaModel.INTERACTION_CLASSES.stream())
              .filter(type -> reach.isWanted(view, type))
              .toList());
    }
    probing = false;
    callsSinceRest = 0;
    discoveries.clear();
    endangered.clear();
    privileges.clear();
    views.values().forEach(this::notePrivileges);
    deleted.replaceAll((object, by) -> "");
    for (String object : List.copyOf(registeredClasses.keySet())) {
      if (views.values().stream()
          .noneMatch(view -> view.known.containsKey(object) || view.isSetAside(object))) {
        registeredClasses.remove(object);
        timestamps.deletes.dropped(object);
      }
    }
  }

  private static List<NamedAttribute> among(Set<String> objects, Collection<NamedAttribute> slots) {
    return slots.stream().filter(slot -> objects.contains(slot.of())).toList();
  }

  private void checkObjects(ObservedFederate view, Set<String> alive) {
    registeredClasses.forEach(
        (object, registered) -> {
          boolean known = view.known.containsKey(object);
          if (known
              && deleted.containsKey(object)
              && timestamps.deletes.isJudged(object)
              && !awaitsLastUpdate(view, object)) {
            throw new AssertionError(view.name + " still knows the deleted " + object);
          }
          boolean fresh = known && callsSinceRest == 1 && of(discoveries, view).contains(object);
          if (alive.contains(object)
              && (known
                  ? fresh && !timestamps.deletes.hasDelete(object)
                  : timestamps.deletes.mustStillDiscover(view, object))) {
            Optional<String> due =
                view.candidate(registered).filter(as -> !reach.scope(view, object, as).isEmpty());
            if (!due.equals(Optional.ofNullable(view.known.get(object)))) {
              throw new AssertionError(
                  view.name + (known ? " should not" : " should") + " have discovered " + object);
            }
          }
        });
  }

  /** The delete of a resignation comes behind the updates that those who have left had sent. */
  private boolean awaitsLastUpdate(ObservedFederate view, String object) {
    return (view.clock.constrained || view.clock.wantsConstraint)
        && view.clock.time <= lastUpdates.getOrDefault(object, -1.0);
  }

  /** A claim may wait only for an owner who has been asked and has not answered. */
  private void checkClaim(ObservedFederate view, NamedAttribute slot) {
    Standing claim = view.standing(slot);
    Standing owner = reach.owner(slot).map(each -> each.standing(slot)).orElse(Standing.NONE);
    require(
        claim != Standing.CANCELLING
            && (owner == Standing.ASKED_TO_CONFIRM
                || (owner == Standing.ASKED_TO_RELEASE && claim == Standing.ACQUIRING)),
        view.name + " is left " + claim + " " + slot + ", whose owner is " + owner);
  }

  // A probe starts at rest and changes nothing, so all that it must bring is known.

  public void probe() {
    probing = true;
  }

  public void queried(ObservedFederate view, NamedAttribute slot) {
    owe(
        view,
        "owner of " + slot + ": " + reach.owner(slot).map(owner -> owner.name).orElse("nobody"));
  }

  public void toldOwner(ObservedFederate view, NamedAttribute slot, String owner) {
    deliver(view, "owner of " + slot + ": " + owner);
  }

  public void updated(ObservedFederate sender, String object, List<String> attributes, int number) {
    causality.sentInParts(sender.name, number, false);
    boolean sure =
        isAlive(object) && !endangered.contains(object) && !timestamps.deletes.hasDelete(object);
    for (ObservedFederate view : views.values()) {
      if (!view.known.containsKey(object)) {
        continue;
      }
      List<NamedAttribute> scope = reach.scope(view, object, view.knownClass(object));
      for (NamedAttribute slot : NamedAttribute.all(object, attributes)) {
        if (scope.contains(slot)) {
          owe(view, slot + " #" + number);
        }
        if (sure && SeaModel.isReliable(slot.attribute())) {
          routes.expect(
              new Delivery(view.name, number, slot.attribute()),
              new Origin(sender.name, object),
              scope.contains(slot));
        }
      }
    }
  }

  public void reflected(ObservedFederate view, String object, List<String> attributes, int number) {
    requireSubscribed(view, object, attributes);
    NamedAttribute.all(object, attributes).forEach(slot -> deliver(view, slot + " #" + number));
    attributes.forEach(attribute -> routes.delivered(new Delivery(view.name, number, attribute)));
    noteCause(view, attributes, number);
  }

  private void noteCause(ObservedFederate view, List<String> attributes, int number) {
    if (attributes.stream().anyMatch(SeaModel::isReliable)) {
      causality.received(view.name, number);
    }
  }

  /** The same for an update that was sent in timestamp order. */
  public void reflected(
      ObservedFederate view,
      String object,
      List<String> attributes,
      int number,
      double stamp,
      boolean inTimestampOrder) {
    requireSubscribed(view, object, attributes);
    timestamps.reflected(view, attributes, number, stamp, inTimestampOrder);
    noteCause(view, attributes, number);
  }

  private static void requireSubscribed(
      ObservedFederate view, String object, List<String> attributes) {
    for (NamedAttribute slot : NamedAttribute.all(object, attributes)) {
      view.require(
          view.subscribes(view.knownClass(object), slot.attribute()),
          "reflects",
          slot,
          "without a subscription");
    }
  }

  public void sent(ObservedFederate sender, String type, List<Integer> regions, int number) {
    causality.sent(sender.name, number, false);
    for (ObservedFederate view : views.values()) {
      Optional<String> received = ReferenceRouting.received(sender, type, regions, view);
      received.ifPresent(as -> owe(view, as + " #" + number));
      routes.expect(
          new Delivery(view.name, number, SeaModel.WHOLE),
          new Origin(sender.name, ""),
          received.isPresent());
    }
  }

  public void received(ObservedFederate view, String type, int number) {
    require(
        view.subscribes(type, SeaModel.WHOLE),
        view.name + " receives " + type + " without a subscription");
    deliver(view, type + " #" + number);
    routes.delivered(new Delivery(view.name, number, SeaModel.WHOLE));
    causality.received(view.name, number);
  }

  private void owe(ObservedFederate to, String what) {
    if (probing) {
      owed.add(to.name + " " + what);
    }
  }

  private void deliver(ObservedFederate to, String what) {
    if (probing && !owed.remove(to.name + " " + what)) {
      throw new AssertionError(to.name + " should not get " + what);
    }
  }

  private static <E> void same(
      ObservedFederate view, String verb, Collection<E> actual, List<E> right) {
    if (!Set.copyOf(actual).equals(Set.copyOf(right))) {
      throw new AssertionError(view.name + " " + verb + " " + actual + " instead of " + right);
    }
  }

  private static void require(boolean rule, String otherwise) {
    if (!rule) {
      throw new AssertionError(otherwise);
    }
  }
}

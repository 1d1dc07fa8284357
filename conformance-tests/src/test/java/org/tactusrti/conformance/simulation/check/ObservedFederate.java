package org.tactusrti.conformance.simulation.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one federate has declared and been told of objects. */
public final class ObservedFederate {
  /** Stands for the default region among the numbers of regions. */
  public static final int DEFAULT_REGION = 0;

  /** A federate's state of ownership for one attribute of one object. */
  public enum Standing {
    NONE,
    WILLING,
    ACQUIRING,
    CANCELLING,
    OWNING,
    ASKED_TO_RELEASE,
    OFFERING,
    ASKED_TO_CONFIRM;

    public boolean owns() {
      return compareTo(OWNING) >= 0;
    }

    public boolean claims() {
      return this != NONE && !owns();
    }

    public boolean insists() {
      return this == ACQUIRING || this == CANCELLING;
    }

    public boolean offers() {
      return this == OFFERING || this == ASKED_TO_CONFIRM;
    }
  }

  /** A region in use for a subscription or for updates. */
  record Use(NamedAttribute slot, int region) {}

  final String name;
  final Map<Integer, RegionRanges> regions = new TreeMap<>();
  final Set<NamedAttribute> published = new LinkedHashSet<>();

  /** Whether each is active. */
  final Map<Use, Boolean> subscriptions = new LinkedHashMap<>();

  /** By object, its known class. */
  final Map<String, String> known = new TreeMap<>();

  final Map<NamedAttribute, Standing> standings = new LinkedHashMap<>();
  final Set<Use> associations = new LinkedHashSet<>();

  /** This is what the advisories have told it. */
  final Set<NamedAttribute> inScope = new LinkedHashSet<>();

  final Set<NamedAttribute> updatesOn = new LinkedHashSet<>();
  final Set<String> classesOn = new TreeSet<>();

  public final FederateTime clock;

  /** The timestamped deletes that it has been told of, and not asked to retract. */
  final Set<TimestampedMessage> told = new LinkedHashSet<>();

  /** The objects that those have removed, each with its known class, and what it owned of them. */
  private final Map<String, String> setAside = new TreeMap<>();

  private final Set<NamedAttribute> kept = new LinkedHashSet<>();

  /** The objects that a retraction has brought back, and those that it can never know again. */
  final Set<String> revived = new TreeSet<>();

  final Set<String> gone = new TreeSet<>();

  /** Whether nothing that bears on scope has happened to it since the last rest. */
  boolean settled;

  private final List<String> lately = new ArrayList<>();

  ObservedFederate(String name, FederateTime clock) {
    this.name = name;
    this.clock = clock;
  }

  ObservedFederate copy() {
    ObservedFederate copy = new ObservedFederate(name, clock.copy());
    copy.told.addAll(told);
    copy.setAside.putAll(setAside);
    copy.kept.addAll(kept);
    copy.revived.addAll(revived);
    copy.gone.addAll(gone);
    copy.regions.putAll(regions);
    copy.published.addAll(published);
    copy.subscriptions.putAll(subscriptions);
    copy.known.putAll(known);
    copy.standings.putAll(standings);
    copy.associations.addAll(associations);
    copy.inScope.addAll(inScope);
    copy.updatesOn.addAll(updatesOn);
    copy.classesOn.addAll(classesOn);
    return copy;
  }

  void require(boolean rule, Object... otherwise) {
    if (!rule) {
      throw new AssertionError(
          name + " " + Stream.of(otherwise).map(String::valueOf).collect(Collectors.joining(" ")));
    }
  }

  // Regions and declarations

  public Map<Integer, RegionRanges> regions() {
    return Collections.unmodifiableMap(regions);
  }

  public void committed(int region, RegionRanges box) {
    regions.put(region, box);
  }

  public void deletedRegion(int region) {
    regions.remove(region);
  }

  public boolean uses(int region) {
    return Stream.concat(subscriptions.keySet().stream(), associations.stream())
        .anyMatch(use -> use.region() == region);
  }

  public boolean publishes(String type, String attribute) {
    return attribute.equals(SeaModel.PRIVILEGE)
        ? published.stream().anyMatch(slot -> slot.of().equals(type))
        : published.contains(new NamedAttribute(type, attribute));
  }

  public void published(String type, List<String> attributes) {
    published.addAll(NamedAttribute.all(type, attributes));
  }

  public void unpublished(String type, List<String> attributes) {
    NamedAttribute.all(type, attributes).forEach(published::remove);
    for (NamedAttribute slot : slots(Standing::owns)) {
      if (!publishes(knownClass(slot.of()), slot.attribute())) {
        lose(slot);
      }
    }
    kept.removeIf(slot -> !publishes(setAside.get(slot.of()), slot.attribute()));
    classesOn.removeIf(advised -> !publishes(advised, SeaModel.PRIVILEGE));
  }

  public void subscribed(
      String type, List<String> attributes, List<Integer> within, boolean active) {
    uses(type, attributes, within).forEach(use -> subscriptions.put(use, active));
  }

  /** No advisory is owed for an attribute that is no longer subscribed at all. */
  public void unsubscribed(String type, List<String> attributes, List<Integer> within) {
    uses(type, attributes, within).forEach(subscriptions::remove);
    inScope.removeIf(slot -> !subscribes(knownClass(slot.of()), slot.attribute()));
  }

  boolean subscribes(String type, String attribute) {
    NamedAttribute slot = new NamedAttribute(type, attribute);
    return subscriptions.keySet().stream().anyMatch(use -> use.slot().equals(slot));
  }

  /** The nearest class, from this one up, with any subscription. */
  Optional<String> candidate(String type) {
    return SeaModel.lineage(type).stream()
        .filter(
            each -> subscriptions.keySet().stream().anyMatch(use -> use.slot().of().equals(each)))
        .findFirst();
  }

  public void associated(String object, List<String> attributes, List<Integer> with) {
    associations.addAll(uses(object, attributes, with));
  }

  public void unassociated(String object, List<String> attributes, List<Integer> with) {
    uses(object, attributes, with).forEach(associations::remove);
  }

  private static List<Use> uses(String of, List<String> attributes, List<Integer> regions) {
    return NamedAttribute.all(of, attributes).stream()
        .flatMap(slot -> regions.stream().map(region -> new Use(slot, region)))
        .toList();
  }

  // Objects and ownership

  public List<String> objects() {
    return List.copyOf(known.keySet());
  }

  public String knownClass(String object) {
    String type = known.get(object);
    if (type == null) {
      throw new AssertionError(name + " does not know " + object);
    }
    return type;
  }

  /** The objects that it has ceased to know since this was last asked. */
  public List<String> latelyForgotten() {
    List<String> objects = lately.stream().filter(object -> !known.containsKey(object)).toList();
    lately.clear();
    return objects;
  }

  /** All but the privilege to delete. */
  public List<String> owned(String object) {
    return SeaModel.attributes(knownClass(object)).stream()
        .filter(attribute -> standing(new NamedAttribute(object, attribute)).owns())
        .toList();
  }

  /** A timestamped delete removes the object, but may yet be retracted. */
  void setAside(String object) {
    setAside.put(object, knownClass(object));
    slots(Standing::owns).stream().filter(slot -> slot.of().equals(object)).forEach(kept::add);
    drop(object);
  }

  boolean isSetAside(String object) {
    return setAside.containsKey(object);
  }

  List<NamedAttribute> keptFor(String object) {
    return kept.stream().filter(slot -> slot.of().equals(object)).toList();
  }

  void bringBack(String object) {
    known.put(object, setAside.remove(object));
    keptFor(object).forEach(slot -> standings.put(slot, Standing.OWNING));
    kept.removeIf(slot -> slot.of().equals(object));
    revived.add(object);
    settled = false;
  }

  void forgotForGood(String object) {
    gone.add(object);
    forgot(object);
  }

  void forgot(String object) {
    told.removeIf(delete -> delete.object().equals(object));
    setAside.remove(object);
    kept.removeIf(slot -> slot.of().equals(object));
    drop(object);
  }

  private void drop(String object) {
    if (known.remove(object) != null) {
      lately.add(object);
    }
    standings.keySet().removeIf(slot -> slot.of().equals(object));
    associations.removeIf(use -> use.slot().of().equals(object));
    inScope.removeIf(slot -> slot.of().equals(object));
    updatesOn.removeIf(slot -> slot.of().equals(object));
  }

  public Standing standing(NamedAttribute slot) {
    return standings.getOrDefault(slot, Standing.NONE);
  }

  /** Those of which it is owner or claimant, and whose standing passes a test. */
  public List<NamedAttribute> slots(Predicate<Standing> test) {
    return standings.keySet().stream().filter(slot -> test.test(standing(slot))).toList();
  }

  /** Takes a step in an ownership transfer, and fails unless its present state allows that step. */
  public void moved(String object, List<String> attributes, Predicate<Standing> from, Standing to) {
    for (NamedAttribute slot : NamedAttribute.all(object, attributes)) {
      if (!from.test(standing(slot))) {
        throw new AssertionError(
            name + " cannot go from " + standing(slot) + " to " + to + " with " + slot);
      }
      if (to == Standing.NONE) {
        lose(slot);
      } else {
        standings.put(slot, to);
      }
    }
  }

  private void lose(NamedAttribute slot) {
    if (standing(slot).owns()) {
      associations.removeIf(use -> use.slot().equals(slot));
      updatesOn.remove(slot);
    }
    standings.remove(slot);
  }

  public void offered(String object, List<String> attributes) {
    for (NamedAttribute slot : NamedAttribute.all(object, attributes)) {
      if (standing(slot).owns() || !publishes(knownClass(object), slot.attribute())) {
        throw new AssertionError(name + " is offered " + slot + ", which it cannot take");
      }
    }
  }

  // Advisories

  public void advisedOfScope(String object, List<String> attributes, boolean on) {
    NamedAttribute.all(object, attributes).forEach(on ? inScope::add : inScope::remove);
  }

  public void advisedOfUpdates(String object, List<String> attributes, boolean on) {
    NamedAttribute.all(object, attributes).forEach(on ? updatesOn::add : updatesOn::remove);
  }

  public void advisedOfClass(String type, boolean on) {
    if (on) {
      classesOn.add(type);
    } else {
      classesOn.remove(type);
    }
  }
}

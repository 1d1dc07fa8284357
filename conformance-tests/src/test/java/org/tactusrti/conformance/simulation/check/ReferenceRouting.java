package org.tactusrti.conformance.simulation.check;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which federates receive which updates and interactions, found by trying every region against
 * every other.
 */
final class ReferenceRouting {
  private final Collection<ObservedFederate> views;

  ReferenceRouting(Collection<ObservedFederate> views) {
    this.views = views;
  }

  Optional<ObservedFederate> owner(NamedAttribute slot) {
    return views.stream().filter(view -> view.standing(slot).owns()).findFirst();
  }

  /** The attributes of an object that are in scope for one who knows it as this class. */
  List<NamedAttribute> scope(ObservedFederate subscriber, String object, String type) {
    return NamedAttribute.all(object, SeaModel.attributes(type)).stream()
        .filter(slot -> reaches(slot, subscriber, type, false))
        .toList();
  }

  List<NamedAttribute> scope(ObservedFederate subscriber) {
    return subscriber.objects().stream()
        .flatMap(object -> scope(subscriber, object, subscriber.knownClass(object)).stream())
        .toList();
  }

  boolean isRelevant(NamedAttribute slot) {
    return views.stream()
        .filter(view -> view.known.containsKey(slot.of()))
        .anyMatch(view -> reaches(slot, view, view.knownClass(slot.of()), true));
  }

  private boolean reaches(
      NamedAttribute slot, ObservedFederate subscriber, String type, boolean onlyActive) {
    ObservedFederate owner = owner(slot).orElse(subscriber);
    if (owner.equals(subscriber)) {
      return false;
    }
    List<Integer> regions =
        owner.associations.stream()
            .filter(use -> use.slot().equals(slot))
            .map(ObservedFederate.Use::region)
            .toList();
    return meets(
        sent(owner, regions, SeaModel.dimensions(type, slot.attribute())),
        subscriber,
        new NamedAttribute(type, slot.attribute()),
        onlyActive);
  }

  /** The class as which an interaction is received, if it is. */
  static Optional<String> received(
      ObservedFederate sender, String type, List<Integer> regions, ObservedFederate receiver) {
    List<RegionRanges> sent = sent(sender, regions, SeaModel.dimensions(type, SeaModel.WHOLE));
    return receiver
        .candidate(type)
        .filter(
            as ->
                !receiver.equals(sender)
                    && meets(sent, receiver, new NamedAttribute(as, SeaModel.WHOLE), false));
  }

  /** Whether another federate actively wants any of what this one publishes at a class. */
  boolean isWanted(ObservedFederate publisher, String type) {
    for (ObservedFederate other : views) {
      List<String> heeded =
          SeaModel.INTERACTION_CLASSES.contains(type)
              ? SeaModel.lineage(type)
              : other.candidate(type).stream().toList();
      for (Map.Entry<ObservedFederate.Use, Boolean> subscription : other.subscriptions.entrySet()) {
        NamedAttribute slot = subscription.getKey().slot();
        if (!other.equals(publisher)
            && subscription.getValue()
            && heeded.contains(slot.of())
            && publisher.publishes(type, slot.attribute())) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<RegionRanges> sent(
      ObservedFederate sender, List<Integer> regions, List<String> available) {
    return regions.isEmpty()
        ? List.of(RegionRanges.EVERYWHERE)
        : regions.stream().map(region -> box(sender, region, available)).toList();
  }

  private static boolean meets(
      List<RegionRanges> sent,
      ObservedFederate subscriber,
      NamedAttribute slot,
      boolean onlyActive) {
    List<String> available = SeaModel.dimensions(slot.of(), slot.attribute());
    return subscriber.subscriptions.entrySet().stream()
        .filter(each -> each.getKey().slot().equals(slot) && (each.getValue() || !onlyActive))
        .map(each -> box(subscriber, each.getKey().region(), available))
        .anyMatch(subscribed -> sent.stream().anyMatch(subscribed::overlaps));
  }

  private static RegionRanges box(ObservedFederate of, int region, List<String> available) {
    return region == ObservedFederate.DEFAULT_REGION
        ? RegionRanges.EVERYWHERE
        : requireNonNull(of.regions.get(region)).realized(available);
  }
}

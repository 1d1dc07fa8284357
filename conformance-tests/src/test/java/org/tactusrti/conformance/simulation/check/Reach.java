package org.tactusrti.conformance.simulation.check;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Who is reached by what, found by trying every region against every other. */
final class Reach {
  private final Collection<View> views;

  Reach(Collection<View> views) {
    this.views = views;
  }

  Optional<View> owner(Slot slot) {
    return views.stream().filter(view -> view.standing(slot).owns()).findFirst();
  }

  /** The attributes of an object that are in scope for one who knows it as this class. */
  List<Slot> scope(View subscriber, String object, String type) {
    return Slot.all(object, Sea.attributes(type)).stream()
        .filter(slot -> reaches(slot, subscriber, type, false))
        .toList();
  }

  List<Slot> scope(View subscriber) {
    return subscriber.objects().stream()
        .flatMap(object -> scope(subscriber, object, subscriber.knownClass(object)).stream())
        .toList();
  }

  boolean isRelevant(Slot slot) {
    return views.stream()
        .filter(view -> view.known.containsKey(slot.of()))
        .anyMatch(view -> reaches(slot, view, view.knownClass(slot.of()), true));
  }

  private boolean reaches(Slot slot, View subscriber, String type, boolean onlyActive) {
    View owner = owner(slot).orElse(subscriber);
    if (owner.equals(subscriber)) {
      return false;
    }
    List<Integer> regions =
        owner.associations.stream()
            .filter(use -> use.slot().equals(slot))
            .map(View.Use::region)
            .toList();
    return meets(
        sent(owner, regions, Sea.dimensions(type, slot.attribute())),
        subscriber,
        new Slot(type, slot.attribute()),
        onlyActive);
  }

  /** The class as which an interaction is received, if it is. */
  static Optional<String> received(View sender, String type, List<Integer> regions, View receiver) {
    List<Box> sent = sent(sender, regions, Sea.dimensions(type, Sea.WHOLE));
    return receiver
        .candidate(type)
        .filter(
            as ->
                !receiver.equals(sender) && meets(sent, receiver, new Slot(as, Sea.WHOLE), false));
  }

  /** Whether another federate actively wants any of what this one publishes at a class. */
  boolean isWanted(View publisher, String type) {
    for (View other : views) {
      List<String> heeded =
          Sea.INTERACTION_CLASSES.contains(type)
              ? Sea.lineage(type)
              : other.candidate(type).stream().toList();
      for (Map.Entry<View.Use, Boolean> subscription : other.subscriptions.entrySet()) {
        Slot slot = subscription.getKey().slot();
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

  private static List<Box> sent(View sender, List<Integer> regions, List<String> available) {
    return regions.isEmpty()
        ? List.of(Box.EVERYWHERE)
        : regions.stream().map(region -> box(sender, region, available)).toList();
  }

  private static boolean meets(List<Box> sent, View subscriber, Slot slot, boolean onlyActive) {
    List<String> available = Sea.dimensions(slot.of(), slot.attribute());
    return subscriber.subscriptions.entrySet().stream()
        .filter(each -> each.getKey().slot().equals(slot) && (each.getValue() || !onlyActive))
        .map(each -> box(subscriber, each.getKey().region(), available))
        .anyMatch(subscribed -> sent.stream().anyMatch(subscribed::overlaps));
  }

  private static Box box(View of, int region, List<String> available) {
    return region == View.DEFAULT_REGION
        ? Box.EVERYWHERE
        : requireNonNull(of.regions.get(region)).realized(available);
  }
}

package org.tactusrti.conformance.simulation.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Checks that each reliable update in timestamp order is reflected exactly once (6.10). */
final class ReflectionChecker {
  private record Reflection(String receiver, TimestampedMessage update, String attribute) {}

  private final Set<Reflection> reflected = new HashSet<>();

  private final Set<Reflection> owed = new LinkedHashSet<>();

  /** Objects that a delete in receive order has ended, or may have. */
  private final Set<String> ended = new HashSet<>();

  private final MessageHistory history;
  private final ReferenceRouting reach;

  ReflectionChecker(MessageHistory history, ReferenceRouting reach) {
    this.history = history;
    this.reach = reach;
  }

  void copyFrom(ReflectionChecker saved) {
    reflected.addAll(saved.reflected);
    owed.addAll(saved.owed);
    ended.addAll(saved.ended);
  }

  /** The federate is owed those of the update's attributes that it has in scope. */
  void expect(ObservedFederate view, TimestampedMessage update, List<String> attributes) {
    String object = update.object();
    if (view.known.containsKey(object) && !ended.contains(object)) {
      for (NamedAttribute slot : reach.scope(view, object, view.knownClass(object))) {
        if (attributes.contains(slot.attribute()) && SeaModel.isReliableInTimestampOrder(slot)) {
          owed.add(new Reflection(view.name, update, slot.attribute()));
        }
      }
    }
  }

  void reflected(ObservedFederate view, TimestampedMessage update, List<String> attributes) {
    for (String attribute : attributes) {
      Reflection reflection = new Reflection(view.name, update, attribute);
      view.require(reflected.add(reflection), "reflects", attribute, "of", update, "twice");
      owed.remove(reflection);
    }
  }

  /** Nobody is owed this update any longer. */
  void cancel(TimestampedMessage update) {
    owed.removeIf(reflection -> reflection.update().equals(update));
  }

  /** This federate is no longer owed anything that has been sent so far. */
  void cancelAllFor(ObservedFederate view) {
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
            reflection.update().object().equals(object)
                && history.recent.contains(reflection.update()));
  }

  void requireNoneOwed(ObservedFederate view, Predicate<TimestampedMessage> due, String event) {
    for (Reflection reflection : owed) {
      if (reflection.receiver().equals(view.name) && due.test(reflection.update())) {
        view.require(false, event, "without", reflection.attribute(), "of", reflection.update());
      }
    }
  }
}

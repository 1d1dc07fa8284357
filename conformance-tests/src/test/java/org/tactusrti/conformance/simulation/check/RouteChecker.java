package org.tactusrti.conformance.simulation.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Checks that a message in receive order is routed by the subscriptions and regions that held when
 * it was sent, however lately they had changed. A receiver that calls again before the message is
 * delivered may have changed its fate, and is excused.
 */
final class RouteChecker {
  /** One attribute of an update, or a whole interaction, for one federate. */
  record Delivery(String receiver, int number, String attribute) {}

  /** Its object is empty for an interaction. */
  record Origin(String sender, String object) {}

  private final Map<Delivery, Origin> owed = new LinkedHashMap<>();
  private final Map<Delivery, Origin> barred = new HashMap<>();
  private final Set<Delivery> delivered = new HashSet<>();

  /** The senders that have crashed since the last rest, and may lose the end of what they sent. */
  private final Set<String> crashed = new HashSet<>();

  void copyFrom(RouteChecker saved) {
    owed.putAll(saved.owed);
    barred.putAll(saved.barred);
    delivered.addAll(saved.delivered);
    crashed.addAll(saved.crashed);
  }

  void expect(Delivery delivery, Origin origin, boolean due) {
    (due ? owed : barred).put(delivery, origin);
  }

  void excuse(String receiver) {
    owed.keySet().removeIf(delivery -> delivery.receiver().equals(receiver));
    barred.keySet().removeIf(delivery -> delivery.receiver().equals(receiver));
  }

  /** A federate has deleted the object, or may have. Only its own updates are still owed. */
  void ended(String object, String by) {
    owed.values().removeIf(origin -> origin.object().equals(object) && !origin.sender().equals(by));
  }

  void crashed(String sender) {
    crashed.add(sender);
  }

  void delivered(Delivery delivery) {
    if (barred.containsKey(delivery) || !delivered.add(delivery)) {
      throw new AssertionError(delivery.receiver() + " should not get " + describe(delivery));
    }
    Origin origin = owed.remove(delivery);
    if (origin != null) {
      owed.forEach(
          (other, from) -> {
            if (other.number() < delivery.number()
                && other.receiver().equals(delivery.receiver())
                && from.sender().equals(origin.sender())) {
              throw new AssertionError(
                  other.receiver() + " gets " + describe(delivery) + " without " + describe(other));
            }
          });
    }
  }

  void atRest() {
    owed.forEach(
        (delivery, origin) -> {
          if (!crashed.contains(origin.sender())) {
            throw new AssertionError(delivery.receiver() + " never gets " + describe(delivery));
          }
        });
    owed.clear();
    barred.clear();
    crashed.clear();
  }

  private static String describe(Delivery delivery) {
    return (delivery.attribute().equals(SeaModel.WHOLE) ? "#" : delivery.attribute() + " of #")
        + delivery.number();
  }
}

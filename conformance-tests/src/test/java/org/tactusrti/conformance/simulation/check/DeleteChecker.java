package org.tactusrti.conformance.simulation.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactusrti.conformance.simulation.check.MessageHistory.Receipt;

/**
 * Checks until when each federate knows an object that is deleted with a timestamp (6.14, 6.15).
 */
final class DeleteChecker {
  /** By object, its deletes that have not been retracted. The lists are never changed in place. */
  private final Map<String, List<TimestampedMessage>> deletes = new TreeMap<>();

  /** The deletes that a federate's next message request may have promised others to pass. */
  private final Set<Receipt> promisedPast = new HashSet<>();

  private final Set<Receipt> passed = new HashSet<>();

  /** Objects that are not checked, since a crash leaves it unknown which calls reached the RTI. */
  private final Set<String> unjudged = new HashSet<>();

  private final Map<String, ObservedFederate> views;
  private final MessageHistory history;
  private final ReflectionChecker reflections;

  DeleteChecker(
      Map<String, ObservedFederate> views, MessageHistory history, ReflectionChecker reflections) {
    this.views = views;
    this.history = history;
    this.reflections = reflections;
  }

  void copyFrom(DeleteChecker saved) {
    deletes.putAll(saved.deletes);
    promisedPast.addAll(saved.promisedPast);
    passed.addAll(saved.passed);
    unjudged.addAll(saved.unjudged);
  }

  void sent(TimestampedMessage delete) {
    String object = delete.object();
    deletes.put(object, Stream.concat(deletesOf(object).stream(), Stream.of(delete)).toList());
    views.values().forEach(this::notePromise);
  }

  void retracted(TimestampedMessage delete) {
    String object = delete.object();
    deletes.put(object, deletesOf(object).stream().filter(other -> !other.equals(delete)).toList());
  }

  /** Its sender has crashed, so the delete or its retraction may never have reached the RTI. */
  void mayBeLost(TimestampedMessage delete) {
    unjudged.add(delete.object());
  }

  /**
   * The federate has received a message with this timestamp, and so has passed the deletes up to
   * it.
   */
  void passedUpTo(ObservedFederate view, double stamp) {
    for (List<TimestampedMessage> all : deletes.values()) {
      all.stream()
          .filter(delete -> delete.stamp() <= stamp)
          .forEach(delete -> passed.add(new Receipt(view.name, delete.number())));
    }
  }

  /** The timestamp of its own delete of an object, or infinity. */
  double deletedAt(ObservedFederate view, String object) {
    return deletesOf(object).stream()
        .filter(delete -> delete.sender().equals(view.name))
        .mapToDouble(TimestampedMessage::stamp)
        .findAny()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<TimestampedMessage> deletesOf(String object) {
    return deletes.getOrDefault(object, List.of());
  }

  void notePromise(ObservedFederate view) {
    if (view.clock.promisesToWait()) {
      deletes.values().stream()
          .flatMap(List::stream)
          .map(delete -> new Receipt(view.name, delete.number()))
          .forEach(view.clock.restored ? passed::add : promisedPast::add);
    }
  }

  void remove(ObservedFederate view, String object) {
    view.setAside(object);
    reflections.forgot(view, object);
  }

  void reachOwnDeletes(ObservedFederate view, double time) {
    for (TimestampedMessage delete : history.open) {
      if (delete.deletes() && delete.sender().equals(view.name) && delete.stamp() <= time) {
        view.forgotForGood(delete.object());
        reflections.forgot(view, delete.object());
      }
    }
  }

  void reachFlushedDeletes(ObservedFederate view, double time) {
    for (TimestampedMessage delete : List.copyOf(view.told)) {
      if (delete.stamp() <= time && view.known.containsKey(delete.object())) {
        remove(view, delete.object());
      }
    }
  }

  void requireTold(ObservedFederate view, Predicate<TimestampedMessage> due, String event) {
    for (String object : view.known.keySet()) {
      for (TimestampedMessage delete : deletesOf(object)) {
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

  /** If a crash has deleted the object, its removal may be waiting for updates or a retraction. */
  void mayBeDeleted(String object) {
    if (history.lastUpdate(object) >= 0
        || views.values().stream().anyMatch(view -> view.isSetAside(object))) {
      unjudged.add(object);
    }
  }

  /** An object can be discovered only until the federate's time reaches its delete (6.14). */
  void discovered(ObservedFederate view, String object) {
    view.require(
        !view.isSetAside(object) && !view.gone.contains(object), "discovers the removed", object);
    for (TimestampedMessage delete : deletesOf(object)) {
      view.require(
          history.recent.contains(delete) || view.clock.time < delete.stamp() || !isJudged(object),
          "discovers the object after",
          delete);
    }
  }

  boolean isJudged(String object) {
    return !unjudged.contains(object);
  }

  boolean hasDelete(String object) {
    return !deletesOf(object).isEmpty();
  }

  boolean hasFinalDelete(String object) {
    return deletesOf(object).stream().anyMatch(history::isFinal);
  }

  /** Whether its deletes, if it has any, lie so far ahead that a discovery is still due. */
  boolean mustStillDiscover(ObservedFederate view, String object) {
    return !view.isSetAside(object)
        && !view.gone.contains(object)
        && deletesOf(object).stream().allMatch(delete -> liesAhead(view, delete));
  }

  private boolean liesAhead(ObservedFederate view, TimestampedMessage delete) {
    Receipt receipt = new Receipt(view.name, delete.number());
    return view.clock.constrained
        && view.clock.time < delete.stamp()
        && !delete.sender().equals(view.name)
        && !passed.contains(receipt)
        && (!promisedPast.contains(receipt) || history.isRetractable(delete));
  }

  /** Nobody knows the object any more, or could again. */
  void dropped(String object) {
    deletes.remove(object);
  }
}

package org.tactusrti.conformance.simulation.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The messages sent in timestamp order, who has received them, and which may still be retracted.
 */
final class MessageHistory {
  record Receipt(String receiver, int number) {}

  final Map<Integer, TimestampedMessage> sent = new HashMap<>();

  /** Sent in their senders' present periods of regulation, and not retracted. */
  final Set<TimestampedMessage> open = new LinkedHashSet<>();

  /** The messages, and the retractions, since the last rest. They may not have been routed. */
  final Set<TimestampedMessage> recent = new LinkedHashSet<>();

  final Set<TimestampedMessage> recentlyRetracted = new LinkedHashSet<>();

  final Set<TimestampedMessage> retracted = new HashSet<>();

  final Set<Receipt> received = new HashSet<>();

  private final Map<String, ObservedFederate> views;

  MessageHistory(Map<String, ObservedFederate> views) {
    this.views = views;
  }

  void copyFrom(MessageHistory saved) {
    sent.putAll(saved.sent);
    open.addAll(saved.open);
    recent.addAll(saved.recent);
    recentlyRetracted.addAll(saved.recentlyRetracted);
    retracted.addAll(saved.retracted);
    received.addAll(saved.received);
  }

  boolean isRetractable(TimestampedMessage message) {
    return open.contains(message) && message.stamp() > clockOfSender(message).earliestStamp();
  }

  boolean isFinal(TimestampedMessage delete) {
    return !open.contains(delete) || delete.stamp() <= clockOfSender(delete).time;
  }

  TimestampedMessage post(TimestampedMessage message) {
    sent.put(message.number(), message);
    open.add(message);
    recent.add(message);
    return message;
  }

  private FederateTime clockOfSender(TimestampedMessage message) {
    return requireNonNull(views.get(message.sender())).clock;
  }

  /** The latest timestamp at which those who have left had updated an object, or -1. */
  double lastUpdate(String object) {
    return sent.values().stream()
        .filter(message -> !views.containsKey(message.sender()) && message.object().equals(object))
        .mapToDouble(TimestampedMessage::stamp)
        .max()
        .orElse(-1);
  }
}

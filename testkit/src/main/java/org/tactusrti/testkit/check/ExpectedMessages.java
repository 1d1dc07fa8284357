package org.tactusrti.testkit.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What one federate must, may and did receive. */
final class ExpectedMessages {
  /** Undelivered messages, and whether the federate was sure to be sent each. */
  private final Map<CheckedMessage, Boolean> expected = new LinkedHashMap<>();

  private final Set<CheckedMessage> delivered = new LinkedHashSet<>();
  private final Set<CheckedMessage> askedBack = new HashSet<>();

  /** By sender, the number of the last reliable message that the federate has had, of any order. */
  private final Map<CheckedFederate, Integer> lastFrom;

  ExpectedMessages(Map<CheckedFederate, Integer> lastFrom) {
    this.lastFrom = lastFrom;
  }

  void expect(CheckedMessage message, boolean sure) {
    if (!delivered.contains(message)) {
      expected.putIfAbsent(message, sure);
    }
  }

  /** Nothing outstanding is sure to be delivered any longer. */
  void excuse() {
    expected.replaceAll((message, sure) -> false);
  }

  /** Notes a delivery, and says whether the message was still to come. */
  boolean deliver(CheckedMessage message) {
    if (message.reliable) {
      lastFrom.merge(message.sender, message.number, Math::max);
    }
    return expected.remove(message) != null && delivered.add(message);
  }

  /** Notes a request for retraction, and says whether one was due. */
  boolean askBack(CheckedMessage message) {
    return message.retracted && delivered.contains(message) && askedBack.add(message);
  }

  Stream<CheckedMessage> owed() {
    return expected.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .filter(message -> message.reliable && !message.retracted && !mayBeLost(message));
  }

  /** A crash loses only the end of what was sent to each receiver. */
  private boolean mayBeLost(CheckedMessage message) {
    return message.sender.crashed && message.number > lastFrom.getOrDefault(message.sender, -1);
  }

  Stream<CheckedMessage> possible() {
    return expected.keySet().stream().filter(message -> !message.isSurelyRetracted());
  }

  Stream<CheckedMessage> notAskedBack() {
    return delivered.stream()
        .filter(message -> message.isSurelyRetracted() && !askedBack.contains(message));
  }
}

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
        .filter(message -> message.reliable && !message.retracted && !message.sender.crashed);
  }

  Stream<CheckedMessage> possible() {
    return expected.keySet().stream().filter(message -> !message.isSurelyRetracted());
  }

  Stream<CheckedMessage> notAskedBack() {
    return delivered.stream()
        .filter(message -> message.isSurelyRetracted() && !askedBack.contains(message));
  }
}

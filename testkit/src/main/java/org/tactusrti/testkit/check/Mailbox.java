package org.tactusrti.testkit.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What one federate must, may and did receive. */
final class Mailbox {
  /** Undelivered letters, and whether the federate was sure to be sent each. */
  private final Map<Letter, Boolean> expected = new LinkedHashMap<>();

  private final Set<Letter> delivered = new LinkedHashSet<>();
  private final Set<Letter> askedBack = new HashSet<>();

  void expect(Letter letter, boolean sure) {
    if (!delivered.contains(letter)) {
      expected.putIfAbsent(letter, sure);
    }
  }

  /** Nothing outstanding is sure to be delivered any longer. */
  void excuse() {
    expected.replaceAll((letter, sure) -> false);
  }

  /** Notes a delivery, and says whether the letter was still to come. */
  boolean deliver(Letter letter) {
    return expected.remove(letter) != null && delivered.add(letter);
  }

  /** Notes a request for retraction, and says whether one was due. */
  boolean askBack(Letter letter) {
    return letter.retracted && delivered.contains(letter) && askedBack.add(letter);
  }

  Stream<Letter> owed() {
    return expected.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .filter(letter -> letter.reliable && !letter.retracted && !letter.sender.crashed);
  }

  Stream<Letter> possible() {
    return expected.keySet().stream().filter(letter -> !letter.isSurelyRetracted());
  }

  Stream<Letter> notAskedBack() {
    return delivered.stream()
        .filter(letter -> letter.isSurelyRetracted() && !askedBack.contains(letter));
  }
}

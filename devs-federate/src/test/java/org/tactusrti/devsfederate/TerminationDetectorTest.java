package org.tactusrti.devsfederate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminationDetectorTest {
  private static final List<String> FEDERATES = List.of("a", "b", "c");

  private final TerminationDetector detector = new TerminationDetector(FEDERATES.size());

  private void passive(String federate, Map<String, Long> sent, Map<String, Long> received) {
    detector.add(
        new ControlMessage.Report(
            FEDERATES.indexOf(federate), 0, true, counts(sent), counts(received), new byte[0]));
  }

  private static long[] counts(Map<String, Long> byName) {
    return FEDERATES.stream().mapToLong(name -> byName.getOrDefault(name, 0L)).toArray();
  }

  @Test
  void aFederateThatWasOncePassiveMayHaveBeenWoken() {
    passive("b", Map.of(), Map.of());
    passive("c", Map.of(), Map.of());
    passive("a", Map.of("b", 1L), Map.of());
    assertThat(detector.isReached()).isFalse();

    passive("b", Map.of(), Map.of("a", 1L));
    assertThat(detector.isReached()).isTrue();
  }

  @Test
  void equalTotalsCanHideAFederateThatIsStillAtWork() {
    // a wakes b after b's report; b sends to c and goes on; c reports. One sent, one received.
    passive("b", Map.of(), Map.of());
    passive("a", Map.of("b", 1L), Map.of());
    passive("c", Map.of(), Map.of("b", 1L));
    assertThat(detector.isReached()).isFalse();

    passive("b", Map.of("c", 1L), Map.of("a", 1L));
    assertThat(detector.isReached()).isTrue();
  }

  @Test
  void everyFederateMustHaveReportedAndBePassive() {
    passive("a", Map.of(), Map.of());
    passive("b", Map.of(), Map.of());
    assertThat(detector.isReached()).isFalse();

    detector.add(new ControlMessage.Report(2, 4, false, new long[3], new long[3], new byte[0]));
    assertThat(detector.isReached()).isFalse();
    assertThat(detector.time()).isEqualTo(4);
  }
}

package org.tactusrti.devsfederate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuiescenceTest {
  private final Quiescence quiescence = new Quiescence(List.of("a", "b", "c"));

  private void passive(String federate, Map<String, Long> sent, Map<String, Long> received) {
    quiescence.add(new Protocol.Report(federate, 0, true, sent, received, List.of()));
  }

  @Test
  void aFederateThatWasOncePassiveMayHaveBeenWoken() {
    passive("b", Map.of(), Map.of());
    passive("c", Map.of(), Map.of());
    passive("a", Map.of("b", 1L), Map.of());
    assertThat(quiescence.isReached()).isFalse();

    passive("b", Map.of(), Map.of("a", 1L));
    assertThat(quiescence.isReached()).isTrue();
  }

  @Test
  void equalTotalsCanHideAFederateThatIsStillAtWork() {
    // a wakes b after b's report; b sends to c and goes on; c reports. One sent, one received.
    passive("b", Map.of(), Map.of());
    passive("a", Map.of("b", 1L), Map.of());
    passive("c", Map.of(), Map.of("b", 1L));
    assertThat(quiescence.isReached()).isFalse();

    passive("b", Map.of("c", 1L), Map.of("a", 1L));
    assertThat(quiescence.isReached()).isTrue();
  }

  @Test
  void everyFederateMustHaveReportedAndBePassive() {
    passive("a", Map.of(), Map.of());
    passive("b", Map.of(), Map.of());
    assertThat(quiescence.isReached()).isFalse();

    quiescence.add(new Protocol.Report("c", 4, false, Map.of(), Map.of(), List.of()));
    assertThat(quiescence.isReached()).isFalse();
    assertThat(quiescence.time()).isEqualTo(4);
  }
}

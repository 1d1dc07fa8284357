package org.tactusrti.benchmarks.galt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class DeliveryCheckerTest {
  private final DeliveryChecker checker =
      new DeliveryChecker(new ExperimentPoint(Algorithm.MATTERN, 1.5, 3, 1), 0);

  @Test
  void countsAFaultlessRun() {
    checker.receive(1, 0, 1.5);
    checker.receive(2, 0, 1.5);
    checker.grant(2);
    checker.receive(2, 1, 3.5);
    checker.receive(1, 1, 3.5);
    assertThat(checker.close(2)).isEqualTo(4);
  }

  @Test
  void findsADoubledMessage() {
    checker.receive(1, 0, 1.5);
    assertThatThrownBy(() -> checker.receive(1, 0, 1.5)).hasMessageContaining("came twice");
  }

  @Test
  void findsAGap() {
    assertThatThrownBy(() -> checker.receive(1, 1, 3.5))
        .hasMessage("message 0 of federate 1 was lost or overtaken");
  }

  @Test
  void findsALossAtTheEnd() {
    checker.receive(1, 0, 1.5);
    assertThatThrownBy(() -> checker.close(1))
        .hasMessage("0 messages came from federate 2, which sent 1");
  }

  @Test
  void findsAMessageStampedAtATimeAlreadyGranted() {
    checker.grant(1.5);
    assertThatThrownBy(() -> checker.receive(1, 0, 1.5)).hasMessageContaining("came late");
  }

  @Test
  void findsTimestampsThatFall() {
    checker.receive(1, 0, 1.5);
    checker.receive(1, 1, 3.5);
    assertThatThrownBy(() -> checker.receive(2, 0, 1.5)).hasMessageContaining("out of order");
  }

  @Test
  void findsAChangedTimestampAndAnEcho() {
    assertThatThrownBy(() -> checker.receive(1, 0, 1.75)).hasMessageContaining("wrong timestamp");
    assertThatThrownBy(() -> checker.receive(0, 0, 1.5)).hasMessageContaining("came back");
  }
}

package org.tactusrti.benchmarks.galt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LedgerTest {
  private final Ledger ledger = new Ledger(new Point(Algorithm.MATTERN, 1.5, 3, 1), 0);

  @Test
  void countsAFaultlessRun() {
    ledger.receive(1, 0, 1.5);
    ledger.receive(2, 0, 1.5);
    ledger.grant(2);
    ledger.receive(2, 1, 3.5);
    ledger.receive(1, 1, 3.5);
    assertThat(ledger.close(2)).isEqualTo(4);
  }

  @Test
  void findsADoubledMessage() {
    ledger.receive(1, 0, 1.5);
    assertThatThrownBy(() -> ledger.receive(1, 0, 1.5)).hasMessageContaining("came twice");
  }

  @Test
  void findsAGap() {
    assertThatThrownBy(() -> ledger.receive(1, 1, 3.5))
        .hasMessage("message 0 of federate 1 was lost or overtaken");
  }

  @Test
  void findsALossAtTheEnd() {
    ledger.receive(1, 0, 1.5);
    assertThatThrownBy(() -> ledger.close(1))
        .hasMessage("0 messages came from federate 2, which sent 1");
  }

  @Test
  void findsAMessageStampedAtATimeAlreadyGranted() {
    ledger.grant(1.5);
    assertThatThrownBy(() -> ledger.receive(1, 0, 1.5)).hasMessageContaining("came late");
  }

  @Test
  void findsTimestampsThatFall() {
    ledger.receive(1, 0, 1.5);
    ledger.receive(1, 1, 3.5);
    assertThatThrownBy(() -> ledger.receive(2, 0, 1.5)).hasMessageContaining("out of order");
  }

  @Test
  void findsAChangedTimestampAndAnEcho() {
    assertThatThrownBy(() -> ledger.receive(1, 0, 1.75)).hasMessageContaining("wrong timestamp");
    assertThatThrownBy(() -> ledger.receive(0, 0, 1.5)).hasMessageContaining("came back");
  }
}

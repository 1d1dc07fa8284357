package org.tactusrti.galt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.galt.ModelFederation.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.galt.ModelFederate.Route;
import org.tactusrti.time.Advance;

class MatternDirectCountingTest extends DirectCountingContract {
  MatternDirectCountingTest() {
    super(new Mattern());
  }

  @Test
  void aMemberThatNeverAdvancesAcknowledgesNowAndThen() {
    ModelFederate logger = federation.join();

    for (int time = 1; time <= 100; time++) {
      pilot.send(Route.DIRECT, time, List.of(logger));
      pilot.time.advance(Advance.TIME, at(time));
      run();
    }

    assertThat(logger.controlSignals).isEqualTo(3);
  }

  @Test
  void aLostSendersReceiverThatNoMessageWouldWakeHoldsNobodyBack() {
    relay.linkFrom(pilot).stalled = true;
    pilot.send(Route.DIRECT, 3, List.of(relay));
    pilot.crashAfterWriting();

    relay.time.advance(Advance.TIME, at(100));
    tower.time.advance(Advance.TIME, at(50));
    run();

    assertThat(timeOf(relay)).isZero();
    assertThat(timeOf(tower)).isEqualTo(50);
  }

  @Test
  void aDroppedMessageDoesNotLeaveItsReceiverWaiting() {
    relay.time.advance(Advance.NEXT_MESSAGE, at(100));
    tower.time.advance(Advance.TIME, at(50));
    run();

    pilot.send(Route.DIRECT_AND_DROPPED, 3, List.of(relay));
    pilot.time.advance(Advance.TIME, at(200));
    run();

    assertThat(timeOf(tower)).isEqualTo(50);
  }

  @Test
  void aReportMayListItsMessagesOutOfOrder() {
    ModelFederate logger = federation.join();
    pilot.send(Route.DIRECT, 30, List.of(relay));
    pilot.send(Route.DIRECT, 40, List.of(relay, logger));
    run();
    relay.time.advance(Advance.NEXT_MESSAGE, at(100));
    tower.time.advance(Advance.TIME, at(20));
    run();
    relay.linkFrom(pilot).stalled = true;

    pilot.send(Route.DIRECT, 3, List.of(relay));
    pilot.time.advance(Advance.TIME, at(200));
    run();

    assertThat(timeOf(tower)).isZero();
  }
}

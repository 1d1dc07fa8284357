package org.tactusrti.galt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.tactusrti.galt.ModelFederation.TYPE;
import static org.tactusrti.galt.ModelFederation.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.galt.ModelFederate.Route;
import org.tactusrti.time.Advance;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.types.Integer64Interval;

/** Stories of counted messages on direct links, which both of Mattern's algorithms must pass. */
abstract class DirectCountingContract {
  final ModelFederation federation;
  final ModelFederate pilot;
  final ModelFederate relay;
  final ModelFederate tower;

  /** The pilot regulates, the tower is constrained, and the relay is both. */
  DirectCountingContract(GaltAlgorithm algorithm) {
    federation = new ModelFederation(algorithm, 1);
    pilot = federation.join();
    relay = federation.join();
    tower = federation.join();
    pilot.time.enableRegulation(new Integer64Interval(1));
    relay.time.enableRegulation(new Integer64Interval(1));
    relay.time.enableConstraint();
    tower.time.enableConstraint();
    run();
  }

  /** Runs until the network is at rest, or for dozens of rounds. */
  final void run() {
    for (int step = 0; step < 1_000; step++) {
      federation.running().forEach(ModelFederate::evoke);
      federation.step(0);
    }
  }

  static long timeOf(ModelFederate federate) {
    return federate.time.time().getValue();
  }

  @Test
  void aGrantWaitsForATransientMessageAndIsCountedOnce() {
    relay.resign();
    tower.linkFrom(pilot).stalled = true;
    pilot.send(Route.DIRECT, 3, List.of(tower));
    pilot.report();
    tower.time.advance(Advance.TIME, at(5));
    run();
    pilot.time.advance(Advance.TIME, at(10));
    run();
    assertThat(timeOf(tower)).isZero();

    tower.linkFrom(pilot).stalled = false;
    run();
    assertThat(timeOf(tower)).isEqualTo(5);
    tower.time.advance(Advance.TIME, at(8));
    run();

    assertThat(timeOf(tower)).isEqualTo(8);
    assertThat(tower.time.input().transientGrants()).isEqualTo(1);
  }

  @Test
  void aGrantThatWaitsOnlyForItsSenderIsNotCounted() {
    relay.resign();
    tower.downControl.stalled = true;
    pilot.send(Route.DIRECT, 3, List.of(tower));
    tower.time.advance(Advance.TIME, at(5));
    run();
    tower.downControl.stalled = false;
    pilot.time.advance(Advance.TIME, at(10));
    run();

    assertThat(timeOf(tower)).isEqualTo(5);
    assertThat(tower.time.input().transientGrants()).isZero();
  }

  @Test
  void oneSendersMessageDoesNotStandInForAnothers() {
    tower.linkFrom(pilot).stalled = true;
    pilot.send(Route.DIRECT, 3, List.of(tower));
    pilot.time.advance(Advance.TIME, at(10));
    relay.time.advance(Advance.TIME, at(10));
    relay.send(Route.DIRECT, 20, List.of(tower));
    tower.time.advance(Advance.TIME, at(5));
    run();
    assertThat(timeOf(tower)).isZero();

    tower.linkFrom(pilot).stalled = false;
    run();

    assertThat(timeOf(tower)).isEqualTo(5);
  }

  @Test
  void aMessageMayBeAcknowledgedBeforeItIsReported() {
    pilot.send(Route.DIRECT, 3, List.of(relay));
    run();
    relay.time.advance(Advance.TIME, at(4));
    run();
    pilot.time.advance(Advance.TIME, at(50));
    run();
    relay.time.advance(Advance.NEXT_MESSAGE, at(40));
    run();

    assertThat(timeOf(relay)).isEqualTo(40);
  }

  @Test
  void aLostSendersUnreportedMessageWakesItsReceiverInTime() {
    relay.time.advance(Advance.NEXT_MESSAGE, at(100));
    tower.time.advance(Advance.TIME, at(50));
    run();
    relay.linkFrom(pilot).stalled = true;
    pilot.send(Route.DIRECT, 3, List.of(relay));
    pilot.crashAfterWriting();
    run();
    assertThat(timeOf(tower)).isZero();

    relay.linkFrom(pilot).stalled = false;
    run();
    assertThat(timeOf(relay)).isEqualTo(3);
    relay.send(Route.HUB, 4, List.of(tower));
    relay.time.advance(Advance.TIME, at(100));
    run();

    assertThat(timeOf(tower)).isEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLostSenderMayItselfHaveBeenWoken(boolean lostBeforeItsWakerReports) {
    ModelFederate radar = federation.join();
    radar.time.enableRegulation(new Integer64Interval(1));
    radar.time.enableConstraint();
    run();
    radar.time.advance(Advance.NEXT_MESSAGE, at(100));
    relay.time.advance(Advance.NEXT_MESSAGE_AVAILABLE, at(100));
    tower.time.advance(Advance.TIME, at(50));
    relay.queryLits();
    run();
    federation.timers.stalled = true;
    run();
    pilot.send(Route.DIRECT, 1, List.of(relay));
    run();
    assertThat(timeOf(relay)).isEqualTo(1);

    radar.linkFrom(relay).stalled = true;
    pilot.upData.stalled = true;
    relay.upData.stalled = true;
    relay.send(Route.DIRECT, 2, List.of(radar));
    relay.crashAfterWriting();
    pilot.time.advance(Advance.TIME, at(200));
    federation.timers.stalled = false;
    run();
    (lostBeforeItsWakerReports ? relay : pilot).upData.stalled = false;
    run();
    (lostBeforeItsWakerReports ? pilot : relay).upData.stalled = false;
    run();
    assertThat(timeOf(tower)).isZero();

    radar.linkFrom(relay).stalled = false;
    run();
    assertThat(timeOf(radar)).isEqualTo(2);
  }

  @Test
  void litsAllowsForTheMessagesOfARegulatorThatHasJustLeft() {
    relay.resign();
    tower.queryLits();
    run();
    tower.linkFrom(pilot).stalled = true;
    pilot.send(Route.DIRECT, 3, List.of(tower));
    pilot.resign();
    run();
    assertThat(tower.time.lits()).isEqualTo(at(1));

    tower.linkFrom(pilot).stalled = false;
    tower.queryLits();
    run();

    assertThat(tower.time.lits()).isEqualTo(at(3));
    assertThat(tower.time.galt()).isNull();
  }

  @Test
  void aLostSendersUnconstrainedReceiverHoldsNobodyBack() {
    ModelFederate logger = federation.join();
    logger.linkFrom(pilot).stalled = true;
    pilot.send(Route.DIRECT, 3, List.of(logger));
    pilot.crashAfterWriting();

    relay.time.advance(Advance.TIME, at(50));
    run();

    assertThat(timeOf(relay)).isEqualTo(50);
  }

  @Test
  void aFederateBecomesConstrainedOnlyOnceItsPastHasArrived() {
    ModelFederate logger = federation.join();
    logger.linkFrom(pilot).stalled = true;
    pilot.send(Route.DIRECT, 3, List.of(logger));
    pilot.time.advance(Advance.TIME, at(20));
    relay.time.advance(Advance.TIME, at(20));
    logger.time.advance(Advance.TIME, at(10));
    run();
    logger.time.enableConstraint();
    run();
    assertThat(logger.time.isConstrained()).isFalse();

    logger.linkFrom(pilot).stalled = false;
    run();

    assertThat(logger.time.isConstrained()).isTrue();
  }

  @Test
  void theLossOfAJoinedSenderIsRefused() {
    tower.time.input().senderLost(pilot.handle);

    assertThatIllegalArgumentException()
        .isThrownBy(this::run)
        .withMessageContaining("the loss of federate 1, which is still joined");
  }

  @Test
  void aReportOfNoMessagesIsRefused() {
    byte[] least = TYPE.encode(at(3));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> federation.keeper.routeDirect(pilot.handle, 0, least, 0, new int[0]))
        .withMessageContaining("a report counts 0 messages");
  }
}

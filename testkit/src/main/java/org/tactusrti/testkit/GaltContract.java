package org.tactusrti.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tactusrti.testkit.Heard.constrained;
import static org.tactusrti.testkit.Heard.granted;
import static org.tactusrti.testkit.Heard.received;
import static org.tactusrti.testkit.Heard.receivedAtOnce;
import static org.tactusrti.testkit.Heard.retractionRequested;

import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What must hold under every GALT algorithm. Extend this in a JUnit test, name the algorithm, and
 * have its jar or classes on the test's class path. {@code -Dtactus.seeds=N} sets how many random
 * federations run, 1,000 by default, and {@code -Dtactus.seed=N} replays one.
 */
public abstract class GaltContract {

  private @Nullable SimulatedFederation federation;

  /** For a test class to extend. */
  protected GaltContract() {}

  /** The algorithm's name, with any options. */
  protected abstract String algorithm();

  /**
   * Whether time jumps to the next event. If not, the algorithm may fail, with a reason, where a
   * next message request has next to no lookahead; the stories that need that are skipped.
   */
  protected boolean jumps() {
    return true;
  }

  private SimulatedFederation federation() {
    if (federation == null) {
      federation = new SimulatedFederation(algorithm());
    }
    return federation;
  }

  private Actor join(String name) throws RTIexception {
    return federation().join(name);
  }

  private SimulatedNetwork network() {
    return federation().network();
  }

  @Test
  @Timeout(value = 12, unit = TimeUnit.HOURS)
  void randomFederationsKeepEveryRule() {
    Seeds.run(1000, seed -> Simulation.run(algorithm(), jumps(), seed));
  }

  @Test
  void grantWaitsForAMessageStillInFlight() throws RTIexception {
    var pilot = join("pilot").regulating(1);
    var tower = join("tower").constrained();

    network().holdData(pilot, tower);
    pilot.send("landing", 3).advanceTo(10);
    tower.advanceTo(5);
    assertThat(tower.callbacks()).isEmpty();

    network().release();
    assertThat(tower.callbacks()).containsExactly(received("landing", 3), granted(5));
  }

  @Test
  void grantWaitsForAMessageThatItsSendersAdvanceOvertook() throws RTIexception {
    var pilot = join("pilot").regulating(1);
    var tower = join("tower").constrained();

    network().holdDataFrom(pilot);
    pilot.send("landing", 3).advanceTo(10);
    tower.advanceTo(5);
    assertThat(tower.callbacks()).isEmpty();

    network().release();
    assertThat(tower.callbacks()).containsExactly(received("landing", 3), granted(5));
  }

  @Test
  void aMessageInFlightHoldsBackThoseItsReceiverMayAnswer() throws RTIexception {
    var pilot = join("pilot").regulating(1).constrained();
    var tower = join("tower").regulating(1).constrained();

    network().holdData(pilot, tower);
    tower.nextMessage(100);
    pilot.send("request", 3).advanceTo(50);
    assertThat(pilot.callbacks()).isEmpty();

    network().release();
    assertThat(tower.callbacks()).containsExactly(received("request", 3), granted(3));
    tower.send("cleared", 4).nextMessage(100);
    assertThat(pilot.callbacks()).containsExactly(received("cleared", 4), granted(50));
  }

  @Test
  void aLaterMessageWakesANextMessageRequestOnceNoEarlierCanCome() throws RTIexception {
    var pilot = join("pilot").regulating(1);
    var tower = join("tower").regulating(1).constrained().nextMessage(500);
    assertThat(tower.callbacks()).isEmpty();

    pilot.send("landing", 40).at(39);
    assertThat(tower.callbacks()).isEmpty();

    pilot.at(39.5);
    assertThat(tower.callbacks()).containsExactly(received("landing", 40), granted(40));
  }

  @Test
  void messagesComeInTimestampOrderAndEachOnlyWhenSafe() throws RTIexception {
    var early = join("early").regulating(1);
    var late = join("late").regulating(1);
    var tower = join("tower").constrained().advanceTo(10);

    late.send("second", 8).at(20);
    assertThat(tower.callbacks()).isEmpty();
    early.send("first", 6).at(5);
    assertThat(tower.callbacks()).isEmpty();
    early.at(6);
    assertThat(tower.callbacks()).containsExactly(received("first", 6));
    early.at(20);
    assertThat(tower.callbacks()).containsExactly(received("second", 8), granted(10));
  }

  @Test
  void zeroLookaheadFederatesExchangeMessagesAtOneInstant() throws RTIexception {
    assumeTrue(jumps(), "needs next message requests without lookahead");
    var ann = join("ann").regulating(0).constrained();
    var bob = join("bob").regulating(0).constrained();

    ann.nextMessageAvailable(12);
    bob.nextMessageAvailable(100);
    assertThat(ann.callbacks()).containsExactly(granted(12));
    ann.send("ping", 12).nextMessageAvailable(100);
    assertThat(bob.callbacks()).containsExactly(received("ping", 12), granted(12));
    bob.send("pong", 12).nextMessageAvailable(100);
    assertThat(ann.callbacks()).containsExactly(received("pong", 12), granted(12));
  }

  @Test
  void aClosedBoundGrantsOnlyTheAvailableForms() throws RTIexception {
    var pilot = join("pilot").regulating(5);
    var strict = join("strict").constrained().advanceTo(5);
    var available = join("available").constrained().advanceAvailableTo(5);

    assertThat(available.callbacks()).containsExactly(granted(5));
    assertThat(strict.callbacks()).isEmpty();

    pilot.send("just in time", 5).at(1);
    assertThat(strict.callbacks()).containsExactly(received("just in time", 5), granted(5));
  }

  @Test
  void zeroLookaheadTimeStepsAreGrantedTogether() throws RTIexception {
    var ann = join("ann").regulating(0).constrained();
    var bob = join("bob").regulating(0).constrained();

    ann.send("hello", 0).advanceTo(0);
    bob.advanceTo(0);

    assertThat(ann.callbacks()).containsExactly(granted(0));
    assertThat(bob.callbacks()).containsExactly(received("hello", 0), granted(0));
  }

  @Test
  void idleFederatesJumpOverATinyLookaheadInAHandfulOfRounds() throws RTIexception {
    assumeTrue(jumps(), "needs time to jump");
    var ann = join("ann").regulating(1e-9).constrained();
    var bob = join("bob").regulating(1e-9).constrained();
    long before = network().controlMessages();

    ann.nextMessage(2e9);
    bob.nextMessage(2e9);
    ann.rti().evokeCallback(1);
    bob.rti().evokeCallback(1);

    // A round is at most a question and an answer for each of the two.
    assertThat(network().controlMessages() - before).isLessThanOrEqualTo(3 * 4);
    assertThat(Times.value(ann.rti().queryLogicalTime())).isEqualTo(2e9);
    assertThat(Times.value(bob.rti().queryLogicalTime())).isEqualTo(2e9);
  }

  @Test
  void whenTheOnlyRegulatorResignsItsLastMessagesComeFirst() throws RTIexception {
    var pilot = join("pilot").regulating(1);
    var tower = join("tower").constrained().advanceTo(100);

    network().holdData(pilot, tower);
    pilot.send("farewell", 7).resign();
    assertThat(tower.callbacks()).isEmpty();

    network().release();
    assertThat(tower.callbacks()).containsExactly(received("farewell", 7), granted(100));
  }

  @Test
  void aCrashedRegulatorHoldsNobodyBack() throws RTIexception {
    var pilot = join("pilot").regulating(1);
    var tower = join("tower").constrained().advanceTo(100);
    assertThat(tower.callbacks()).isEmpty();

    pilot.crash();

    assertThat(tower.callbacks()).containsExactly(granted(100));
  }

  @Test
  void aLateRegulatorBoundsThoseWhoHadNoBound() throws RTIexception {
    var tower = join("tower").constrained().at(300);
    var pilot = join("pilot").regulating(10);

    tower.advanceTo(301);
    assertThat(tower.callbacks()).isEmpty();
    pilot.send("late", 301).at(295);
    assertThat(tower.callbacks()).containsExactly(received("late", 301), granted(301));
  }

  @Test
  void aLateConstrainedFederateGetsNothingInItsPast() throws RTIexception {
    var pilot = join("pilot").regulating(1).at(300);
    var tower = join("tower");

    tower.rti().enableTimeConstrained();
    assertThat(tower.callbacks()).containsExactly(constrained(0));

    pilot.send("landing", 301).at(400);
    assertThat(tower.nextMessage(1000).callbacks())
        .containsExactly(received("landing", 301), granted(301));
  }

  @Test
  void aFederateAheadOfTheRegulatorsIsConstrainedWhenTheyCatchUp() throws RTIexception {
    var pilot = join("pilot").regulating(1);
    var tower = join("tower").at(300);

    tower.rti().enableTimeConstrained();
    assertThat(tower.callbacks()).isEmpty();
    pilot.send("old news", 5).send("news", 301).at(400);

    assertThat(tower.callbacks()).containsExactly(receivedAtOnce("old news", 5), constrained(300));
    assertThat(tower.advanceTo(302).callbacks())
        .containsExactly(received("news", 301), granted(302));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRetractionInFlightBoundsGrantsLikeItsMessage(boolean available) throws RTIexception {
    var pilot = join("pilot").regulating(1);
    var tower = join("tower").constrained();
    var unused = available ? tower.nextMessageAvailable(20) : tower.nextMessage(20);
    pilot.send("mistake", 10);
    assertThat(tower.callbacks()).isEmpty();

    network().holdData(pilot, tower);
    pilot.retractLast().advanceTo(30);
    assertThat(tower.callbacks()).isEmpty();

    network().release();
    assertThat(tower.callbacks()).containsExactly(granted(20));
  }

  @Test
  void aLostBestEffortMessageStallsNothing() throws RTIexception {
    var pilot = join("pilot").regulating(1);
    var tower = join("tower").constrained();

    network().loseDatagrams(1);
    pilot.spread("gossip", 3).advanceTo(10);

    assertThat(tower.advanceTo(5).callbacks()).containsExactly(granted(5));
  }

  @Test
  void aBestEffortMessageEitherWakesAndHoldsOthersBackOrDoesNeither() throws RTIexception {
    var pilot = join("pilot").regulating(1);
    var tower = join("tower").regulating(1).constrained();
    pilot.constrained();
    assertThat(tower.nextMessage(500).callbacks()).isEmpty();

    pilot.spread("gossip", 40);
    assertThat(tower.callbacks()).isEmpty();
    pilot.advanceTo(45);

    // An algorithm may refuse the lower promise; then the message is lost and the pilot goes on.
    assertThat(List.of(tower.callbacks(), pilot.callbacks()))
        .isIn(
            List.of(List.of(received("gossip", 40), granted(40)), List.of()),
            List.of(List.of(), List.of(granted(45))));
  }

  @Test
  void aBestEffortMessageIsDroppedOnceOthersHaveUsedThePromise() throws RTIexception {
    var pilot = join("pilot").regulating(1).constrained();
    var tower = join("tower").regulating(1).constrained().nextMessage(500);

    network().holdDatagramsFrom(pilot);
    pilot.spread("gossip", 40).at(100);
    network().release();
    assertThat(tower.callbacks()).isEmpty();

    pilot.advanceTo(600);
    assertThat(tower.callbacks()).containsExactly(granted(500));
    tower.resign();
    assertThat(federation().log())
        .contains("\"tower\" resigned; best-effort messages dropped as late: 1");
  }

  @Test
  void galtLeavesOutTheFederateItself() throws RTIexception {
    var pilot = join("pilot").regulating(2);
    assertThat(pilot.galt()).isNaN();

    var tower = join("tower").regulating(3).at(10);
    assertThat(pilot.galt()).isEqualTo(13);
    assertThat(tower.galt()).isEqualTo(2);

    tower.rti().disableTimeRegulation();
    assertThat(pilot.galt()).isNaN();
  }

  @Test
  void aFlushDeliversAllAndIsGrantedWithoutWaiting() throws RTIexception {
    var pilot = join("pilot").regulating(1).at(7);
    var tower = join("tower").constrained();
    pilot.send("later", 30).send("sooner", 20);
    assertThat(tower.callbacks()).isEmpty();

    assertThat(tower.flush(100).callbacks())
        .containsExactly(received("sooner", 20), received("later", 30), granted(8));

    pilot.retractLast();
    assertThat(tower.callbacks()).containsExactly(retractionRequested());
  }
}

package org.tactusrti.conformance.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.conformance.fixture.Rounds.allHear;
import static org.tactusrti.conformance.fixture.Rounds.completeSave;
import static org.tactusrti.testkit.Heard.constrained;
import static org.tactusrti.testkit.Heard.granted;
import static org.tactusrti.testkit.Heard.received;

import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.conformance.fixture.Rounds;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SimulatedFederation;

/** Saves at a logical time, under each GALT algorithm. */
@ParameterizedClass
@ValueSource(strings = {"mattern", "mattern-periodic", "null-message"})
class TimedSaveTest {
  private static final String TOLD = "initiateFederateSave five 5";

  private final SimulatedFederation federation;
  private final Actor pilot;
  private final Actor tower;

  TimedSaveTest(String galt) throws RTIexception {
    federation = new SimulatedFederation(galt);
    pilot = federation.join("pilot").regulating(1);
    tower = federation.join("tower").constrained();
  }

  private static void request(Actor actor, String label, double time) throws RTIexception {
    actor.rti().requestFederationSave(label, actor.time(time));
  }

  private static void advance(Actor actor, String service, double time) throws RTIexception {
    switch (service) {
      case "TAR" -> actor.advanceTo(time);
      case "TARA" -> actor.advanceAvailableTo(time);
      case "NMR" -> actor.nextMessage(time);
      case "NMRA" -> actor.nextMessageAvailable(time);
      default -> actor.flush(time);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TAR", "TARA", "NMR", "NMRA", "FQR"})
  void theConstrainedGoFirstOnAnAdvanceBeyondTheTime(String service) throws RTIexception {
    request(pilot, "five", 5);
    pilot.at(20);
    assertThat(pilot.callbacks()).isEmpty();
    assertThat(tower.callbacks()).isEmpty();

    advance(tower, service, 8);
    allHear(TOLD, tower, pilot);
    completeSave(pilot, tower);
    assertThat(tower.callbacks()).containsExactly("federationSaved", granted(8));
    allHear("federationSaved", pilot);

    Rounds.beginRestore("five", pilot, tower);
    Rounds.completeRestore(pilot, tower);
    assertThat(tower.callbacks()).containsExactly("federationRestored", granted(8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TAR", "NMR"})
  void aGrantThatClosesTheTimeComesAfterTheSave(String service) throws RTIexception {
    request(pilot, "five", 5);
    pilot.send("on time", 5).at(20);
    advance(tower, service, 5);
    assertThat(tower.callbacks()).containsExactly(received("on time", 5), TOLD);

    allHear(TOLD, pilot);
    completeSave(pilot, tower);
    assertThat(tower.callbacks()).containsExactly("federationSaved", granted(5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TARA", "NMRA", "FQR"})
  void aGrantThatLeavesTheTimeOpenComesBeforeTheSave(String service) throws RTIexception {
    request(pilot, "five", 5);
    pilot.send("on time", 5).at(20);
    advance(tower, service, 5);
    assertThat(tower.callbacks()).containsExactly(received("on time", 5), granted(5));
    assertThat(pilot.callbacks()).isEmpty();

    advance(tower, service, 6);
    allHear(TOLD, tower, pilot);
  }

  @Test
  void aFlushThatWaitedForASaveGetsItsRequestedTimeOnceUnconstrained() throws RTIexception {
    request(pilot, "five", 5);
    pilot.at(6);
    tower.flush(10);
    allHear(TOLD, tower, pilot);
    completeSave(pilot, tower);
    assertThat(tower.callbacks()).containsExactly("federationSaved", granted(7));
    allHear("federationSaved", pilot);

    Rounds.beginRestore("five", pilot, tower);
    Rounds.completeRestore(pilot, tower.busy());
    allHear("federationRestored", pilot);
    tower.rti().evokeCallback(0);
    tower.rti().disableTimeConstrained();
    assertThat(tower.callbacks()).containsExactly("federationRestored", granted(10));
  }

  @Test
  void messagesUpToTheTimeComeBeforeTheSaveAndTheRestAfter() throws RTIexception {
    request(pilot, "five", 5);
    tower.advanceTo(10);
    pilot.send("before", 4).send("after", 6).at(4);
    assertThat(tower.callbacks()).containsExactly(received("before", 4));

    pilot.send("on time", 5).at(20);
    assertThat(tower.callbacks()).containsExactly(received("on time", 5), TOLD);
    allHear(TOLD, pilot);
    completeSave(pilot, tower);
    assertThat(tower.callbacks())
        .containsExactly("federationSaved", received("after", 6), granted(10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TAR", "TARA", "NMR", "NMRA"})
  void federatesThatHoldEachOtherBackAllReachTheSave(String service) throws RTIexception {
    pilot.constrained();
    tower.regulating(1);
    request(pilot, "five", 5);
    advance(pilot, service, 9);
    advance(tower, service, 9);
    allHear(TOLD, pilot, tower);

    completeSave(pilot, tower);
    assertThat(pilot.callbacks()).containsExactly("federationSaved", granted(9));
    assertThat(tower.callbacks()).containsExactly("federationSaved", granted(9));
  }

  @Test
  void theRestWaitForTheLastConstrainedEvenIfItJoinedAfterTheRequest() throws RTIexception {
    request(pilot, "five", 5);
    Actor radar = federation.join("radar").constrained();
    pilot.at(20);
    tower.advanceTo(10);
    allHear(TOLD, tower);
    assertThat(pilot.callbacks()).isEmpty();

    radar.advanceTo(10);
    allHear(TOLD, radar, pilot);
  }

  @Test
  void aSaveEndsWhenTheOnlyOneThatItAwaitsIsLostBeforeItIsTold() throws RTIexception {
    pilot.constrained();
    request(pilot, "five", 5);
    allHear(TOLD, pilot.advanceTo(10));
    completeSave(pilot);
    assertThat(pilot.callbacks()).isEmpty();

    tower.crash();
    assertThat(pilot.callbacks()).containsExactly("federationSaved", granted(10));
  }

  @Test
  void theRestAreToldOnceTheConstrainedCouldBeThoughThoseHaveNotEvoked() throws RTIexception {
    request(pilot, "five", 5);
    pilot.at(20);
    tower.busy().advanceTo(10);
    allHear(TOLD, pilot, tower);
  }

  @Test
  void theRestWaitWhileAConstrainedFederateHasMessagesToTake() throws RTIexception {
    request(pilot, "five", 5);
    tower.busy().advanceTo(10);
    pilot.send("before", 4).at(20);
    assertThat(pilot.callbacks()).isEmpty();

    tower.rti().evokeCallback(0);
    allHear(TOLD, pilot);
    assertThat(tower.callbacks()).containsExactly(received("before", 4), TOLD);
  }

  @Test
  void aRequestIsReplacedAfterItsTimeIsReachedIfNobodyHasBeenTold() throws RTIexception {
    request(pilot, "five", 5);
    pilot.at(20);
    federation.join("radar").resign();
    request(pilot, "late", 30);
    allHear(granted(10), tower.advanceTo(10));
  }

  @Test
  void aNewRequestReplacesTheOld() throws RTIexception {
    request(pilot, "three", 3);
    request(tower, "five", 5);
    pilot.at(20);
    tower.at(4).advanceTo(10);
    allHear(TOLD, tower, pilot);
  }

  @Test
  void anUntimedRequestReplacesATimedOne() throws RTIexception {
    request(pilot, "five", 5);
    tower.advanceTo(10);
    Rounds.save("now", pilot, tower);
    pilot.at(20);
    allHear(granted(10), tower);
  }

  @Test
  void anAbortLetsTheAdvanceGoOnAndTellsTheRequester() throws RTIexception {
    federation.join("radar").constrained();
    request(pilot, "five", 5);
    pilot.at(20);
    allHear(TOLD, tower.advanceTo(10));

    tower.rti().abortFederationSave();
    assertThat(tower.callbacks()).containsExactly("federationNotSaved SAVE_ABORTED", granted(10));
    allHear("federationNotSaved SAVE_ABORTED", pilot);
  }

  @Test
  void aRestoreDropsAScheduledSave() throws RTIexception {
    Rounds.save("start", pilot, tower.advanceTo(10));
    request(pilot, "five", 5);
    Rounds.restore("start", pilot, tower);
    pilot.at(20);
    allHear(granted(10), tower);
  }

  @Test
  void aFailedRestoreKeepsAScheduledSave() throws RTIexception {
    Rounds.save("start", pilot, tower.advanceTo(10));
    request(pilot, "five", 5);
    Rounds.beginRestore("start", pilot, tower);
    pilot.rti().abortFederationRestore();
    allHear("federationNotRestored RESTORE_ABORTED", pilot, tower);
    pilot.advanceTo(20);
    allHear(TOLD, tower);
    // It is not constrained, so its grant may come before the save or after.
    assertThat(pilot.callbacks()).endsWith(TOLD);
  }

  @Test
  void oneWhoseConstraintIsPendingSavesWithTheConstrainedWithoutAdvancing() throws RTIexception {
    Actor radar = federation.join("radar").at(10);
    request(pilot, "five", 5);
    radar.rti().enableTimeConstrained();
    pilot.at(20);
    allHear(TOLD, radar);
    assertThat(pilot.callbacks()).isEmpty();

    allHear(TOLD, tower.advanceTo(10), pilot);
    completeSave(pilot, tower, radar);
    assertThat(radar.callbacks()).containsExactly("federationSaved", constrained(10));
  }

  @Test
  void aTimeThatCannotBeUsedIsRefusedAndTheOldRequestStands() throws RTIexception {
    request(pilot, "five", 5);
    assertThatThrownBy(() -> request(pilot, "x", 0.5)).isInstanceOf(LogicalTimeAlreadyPassed.class);
    assertThatThrownBy(() -> request(tower, "x", 1)).isInstanceOf(LogicalTimeAlreadyPassed.class);
    assertThatThrownBy(() -> pilot.rti().requestFederationSave("x", null))
        .isInstanceOf(InvalidLogicalTime.class);

    pilot.at(20);
    allHear(TOLD, tower.advanceTo(10), pilot);
  }

  @Test
  void withNoRegulatorASaveCanHaveNoTime() throws RTIexception {
    pilot.rti().disableTimeRegulation();
    assertThat(tower.galt()).isNaN();
    assertThatThrownBy(() -> request(tower, "five", 5)).isInstanceOf(FederateUnableToUseTime.class);
  }

  @Test
  void withNobodyConstrainedTheSaveStartsAtOnce() throws RTIexception {
    tower.rti().disableTimeConstrained();
    request(pilot, "five", 5);
    allHear(TOLD, pilot, tower);
  }

  @Test
  void aGrantThatOvertookTheRequestFailsTheSave() throws RTIexception {
    var airport = new SimulatedFederation("mattern");
    var pilot = airport.join("pilot").regulating(1);
    var tower = airport.join("tower").constrained();
    airport.network().holdData(pilot, tower);
    pilot.chat("in the way");

    pilot.rti().requestFederationSave("noon", pilot.time(5));
    pilot.at(10);
    tower.at(8);
    airport.network().release();

    assertThat(pilot.callbacks()).containsExactly("federationNotSaved SAVE_TIME_CANNOT_BE_HONORED");
  }
}

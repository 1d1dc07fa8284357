package org.tactusrti.conformance.object;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.constrained;
import static org.tactusrti.testkit.Heard.granted;
import static org.tactusrti.testkit.Heard.retractionRequested;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.conformance.fixture.Rounds;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SimulatedFederation;
import org.tactusrti.testkit.Times;

/** Deletes in timestamp order, with flushes, late subscribers, other owners and retractions. */
class TimestampedDeleteTest {
  private static final String VEHICLE = "Vehicle";
  private static final String PRIVILEGE = "HLAprivilegeToDeleteObject";

  private SimulatedFederation federation;
  private Actor pilot;
  private Actor tower;
  private ObjectInstanceHandle jet;

  @BeforeEach
  void registerTheJet() throws RTIexception {
    start("mattern");
  }

  private void start(String galt) throws RTIexception {
    federation = new SimulatedFederation(galt);
    pilot = federation.join("pilot").regulating(1).publishing(VEHICLE, "Position", "Paint");
    tower = federation.join("tower");
    jet = pilot.register(VEHICLE, "jet");
  }

  private void watch(Actor actor) throws RTIexception {
    assertThat(actor.subscribing(VEHICLE, "Position", "Paint").callbacks())
        .containsExactly("discover jet as Vehicle");
  }

  private boolean knows(Actor actor) throws RTIexception {
    try {
      return actor.rti().getObjectInstanceHandle("jet").equals(jet);
    } catch (ObjectInstanceNotKnown e) {
      return false;
    }
  }

  private boolean owns(Actor actor, String attribute) throws RTIexception {
    return actor
        .rti()
        .isAttributeOwnedByFederate(jet, actor.attributes(VEHICLE, attribute).iterator().next());
  }

  private void handOver(Actor from, Actor to, String attribute) throws RTIexception {
    to.publishing(VEHICLE, "Position", "Paint");
    to.rti().attributeOwnershipAcquisition(jet, to.attributes(VEHICLE, attribute), null);
    from.callbacks();
    from.rti().attributeOwnershipDivestitureIfWanted(jet, from.attributes(VEHICLE, attribute));
    to.callbacks();
    assertThat(owns(to, attribute)).isTrue();
  }

  private void flushTheDeleteAtTwenty() throws RTIexception {
    watch(tower.constrained());
    pilot.delete(jet, 20);
    assertThat(tower.flush(0.5).callbacks()).containsExactly("remove jet at 20", granted(0.5));
  }

  private void saveAndRestore(Actor... constrained) throws RTIexception {
    pilot.rti().requestFederationSave("now");
    for (Actor actor : constrained) {
      actor.advanceAvailableTo(Times.value(actor.rti().queryLogicalTime()));
    }
    Rounds.allHear("initiateFederateSave now", pilot, tower);
    Rounds.completeSave(pilot, tower);
    pilot.callbacks();
    tower.callbacks();
    Rounds.beginRestore("now", pilot, tower);
    Rounds.completeRestore(pilot, tower);
    Rounds.allHear("federationRestored", pilot);
    tower.callbacks();
  }

  @Test
  void aFlushedDeleteLeavesTheObjectKnownUntilItsTime() throws RTIexception {
    flushTheDeleteAtTwenty();

    pilot.update(jet, 10, "Position=last").at(30);

    assertThat(tower.advanceTo(15).callbacks())
        .containsExactly("reflect jet Position=last at 10", granted(15));
    assertThat(knows(tower)).isTrue();
    assertThat(tower.advanceTo(20).callbacks()).containsExactly(granted(20));
    assertThat(knows(tower)).isFalse();
  }

  @Test
  void aFlushedDeleteThatIsRetractedNeverTakesEffect() throws RTIexception {
    flushTheDeleteAtTwenty();
    MessageRetractionHandle delete = pilot.lastSent();

    pilot.update(jet, 10, "Position=near").at(16);
    assertThat(tower.advanceTo(15).callbacks())
        .containsExactly("reflect jet Position=near at 10", granted(15));

    pilot.rti().retract(delete);
    pilot.at(30);

    assertThat(tower.advanceTo(25).callbacks()).containsExactly(retractionRequested(), granted(25));
    assertThat(knows(tower)).isTrue();
  }

  @Test
  void aFlushedDeleteTakesEffectWhenConstraintEnds() throws RTIexception {
    flushTheDeleteAtTwenty();

    tower.rti().disableTimeConstrained();
    assertThat(knows(tower)).isFalse();

    pilot.retractLast();
    assertThat(tower.callbacks()).containsExactly(retractionRequested());
    assertThat(knows(tower)).isTrue();
  }

  @Test
  void aFlushedDeleteStillWaitsForItsTimeAfterARestore() throws RTIexception {
    flushTheDeleteAtTwenty();

    saveAndRestore(tower);

    pilot.at(30);
    assertThat(knows(tower.at(19))).isTrue();
    assertThat(knows(tower.at(20))).isFalse();
  }

  @Test
  void aLateSubscriberDiscoversAnObjectWhoseDeleteLiesAhead() throws RTIexception {
    tower.constrained();
    pilot.delete(jet, 1000).callbacks();

    tower.subscribing(VEHICLE, "Position");
    pilot.update(jet, 10, "Position=last").at(2000);

    assertThat(tower.advanceTo(1500).callbacks())
        .containsExactly(
            "discover jet as Vehicle",
            "reflect jet Position=last at 10",
            "remove jet at 1000",
            granted(1500));
  }

  @Test
  void aLateJoinerDiscoversItOnceItAsksToBeConstrained() throws RTIexception {
    pilot.delete(jet, 1000).callbacks();
    saveAndRestore();
    Actor late = federation.join("late").subscribing(VEHICLE, "Position");
    assertThat(late.callbacks()).isEmpty();

    late.rti().enableTimeConstrained();

    assertThat(late.callbacks()).containsExactly("discover jet as Vehicle", constrained(0));
    pilot.at(2000);
    assertThat(late.nextMessage(1500).callbacks())
        .containsExactly("remove jet at 1000", granted(1000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic", "null-message"})
  void aLateDeleteEndsANextMessageRequestThatWasAlreadyPending(String galt) throws RTIexception {
    start(galt);
    tower.regulating(1).constrained().nextMessage(50);
    pilot.delete(jet, 20).callbacks();

    watch(tower);
    pilot.at(100);

    assertThat(tower.callbacks()).containsExactly("remove jet at 20", granted(20));
  }

  @Test
  void aSubscriberThatHasPassedTheDeleteDoesNotDiscoverTheObject() throws RTIexception {
    Actor copilot = federation.join("copilot").constrained();
    watch(copilot);
    handOver(pilot, copilot, "Paint");
    pilot.delete(jet, 20).at(30);
    Actor behind = federation.join("behind").constrained().at(19);
    tower.constrained().at(20);
    pilot.resign();

    assertThat(tower.subscribing(VEHICLE, "Paint").callbacks()).isEmpty();
    watch(behind);
    assertThat(behind.advanceTo(21).callbacks()).containsExactly("remove jet at 20", granted(21));
  }

  @Test
  void aRetractionWithdrawsTheDeleteThatCameWithADiscovery() throws RTIexception {
    pilot.delete(jet, 20).callbacks();
    watch(tower.constrained());

    pilot.retractLast().at(30);

    assertThat(tower.advanceTo(25).callbacks()).containsExactly(granted(25));
    assertThat(knows(tower)).isTrue();
  }

  @Test
  void aRetractedDeleteGivesEachOwnerItsAttributesBack() throws RTIexception {
    watch(tower);
    handOver(pilot, tower, "Paint");
    pilot.subscribing(VEHICLE, "Paint").delete(jet, 20);
    assertThat(tower.callbacks()).containsExactly("remove jet at 20, received in receive order");
    saveAndRestore();

    pilot.retractLast();

    assertThat(tower.callbacks()).containsExactly(retractionRequested());
    assertThat(owns(tower, "Paint")).isTrue();
    tower.update(jet, "Paint=red");
    assertThat(pilot.callbacks()).containsExactly("reflect jet Paint=red");
  }

  @Test
  void aQueryNamesTheOwnerAsSoonAsTheDeleteIsRetracted() throws RTIexception {
    watch(tower);
    handOver(pilot, tower, "Paint");
    AttributeHandle paint = pilot.attributes(VEHICLE, "Paint").iterator().next();
    pilot.delete(jet, 20).callbacks();
    tower.busy();
    pilot.rti().queryAttributeOwnership(jet, paint);
    assertThat(pilot.callbacks()).containsExactly("attributeIsNotOwned jet");

    pilot.retractLast().callbacks();
    pilot.rti().queryAttributeOwnership(jet, paint);

    assertThat(pilot.callbacks()).containsExactly("informAttributeOwnership jet");
  }

  @Test
  void anAttributeIsKeptForItsOwnerWhileTheDeleteCanBeRetracted() throws RTIexception {
    watch(tower);
    handOver(pilot, tower, "Paint");
    pilot.delete(jet, 20).callbacks();

    pilot.rti().attributeOwnershipAcquisition(jet, pilot.attributes(VEHICLE, "Paint"), null);

    assertThat(pilot.callbacks()).containsExactly("attributeOwnershipUnavailable jet [Paint]");
    pilot.retractLast().callbacks();
    assertThat(owns(tower, "Paint")).isTrue();
  }

  @Test
  void whatWasUnpublishedMeanwhileDoesNotComeBack() throws RTIexception {
    watch(tower);
    handOver(pilot, tower, "Paint");
    pilot.delete(jet, 20).callbacks();

    tower.rti().unpublishObjectClass(tower.rti().getObjectClassHandle(VEHICLE));
    pilot.retractLast();

    assertThat(pilot.callbacks())
        .containsExactly("requestAttributeOwnershipAssumption jet [Paint]");
    assertThat(owns(tower, "Paint")).isFalse();
  }

  @Test
  void aSecondDeleteStandsWhenTheFirstIsRetracted() throws RTIexception {
    Actor copilot = federation.join("copilot").constrained();
    watch(copilot);
    watch(tower);
    pilot.delete(jet, 20);
    handOver(pilot, copilot, PRIVILEGE);
    copilot.rti().deleteObjectInstance(jet, null);
    assertThat(tower.callbacks()).containsExactly("remove jet at 20, received in receive order");

    pilot.retractLast();

    assertThat(tower.callbacks()).containsExactly(retractionRequested(), "remove jet");
    assertThat(knows(tower)).isFalse();
  }

  @Test
  void anOwnerThatIsBroughtBackUpdatesUntilItReachesALaterDelete() throws RTIexception {
    Actor radar = federation.join("radar").constrained();
    watch(radar);
    watch(tower);
    handOver(pilot, tower, "Paint");
    pilot.delete(jet, 20).callbacks();
    tower.constrained().busy();
    pilot.retractLast().delete(jet, 30).at(30);
    assertThat(tower.callbacks()).endsWith(retractionRequested());

    tower.update(jet, "Paint=red");

    assertThat(radar.advanceTo(5).callbacks()).containsExactly("reflect jet Paint=red", granted(5));
  }

  @Test
  void anUpdateWithTheTimestampOfTheDeleteComesBeforeIt() throws RTIexception {
    watch(tower.constrained());

    pilot
        .send("first", 10)
        .delete(jet, 10)
        .update(jet, 10, "Position=last")
        .send("after", 11)
        .at(30);

    assertThat(tower.advanceTo(11).callbacks())
        .containsExactly(
            "receive first at 10",
            "reflect jet Position=last at 10",
            "remove jet at 10",
            "receive after at 11",
            granted(11));
  }

  @Test
  void aResignationsDeleteStillWaitsForItsUpdatesWhenAnotherOwnerLeaves() throws RTIexception {
    Actor copilot = federation.join("copilot").regulating(1);
    watch(copilot);
    watch(tower.constrained());
    handOver(pilot, copilot, "Position");
    pilot
        .rti()
        .changeAttributeOrderType(jet, pilot.attributes(VEHICLE, "Paint"), OrderType.TIMESTAMP);
    copilot.update(jet, 3, "Position=early").callbacks();
    pilot.update(jet, 9, "Paint=late").resign();

    copilot.resign();

    assertThat(tower.advanceTo(10).callbacks())
        .containsExactly(
            "reflect jet Position=early at 3",
            "reflect jet Paint=late at 9",
            "remove jet",
            granted(10));
  }

  @Test
  void aNameStillFindsTheObjectThatOutlivesItsNamesake() throws RTIexception {
    watch(tower.constrained());
    pilot.delete(jet, 20).at(20);
    ObjectInstanceHandle second =
        pilot.rti().registerObjectInstance(pilot.rti().getObjectClassHandle(VEHICLE), "jet");
    pilot.rti().deleteObjectInstance(second, null);

    assertThat(tower.advanceTo(5).callbacks())
        .containsExactly("discover jet as Vehicle", "remove jet", granted(5));
    assertThat(knows(tower)).isTrue();
  }
}

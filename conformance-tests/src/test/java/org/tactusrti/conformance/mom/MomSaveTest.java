package org.tactusrti.conformance.mom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.conformance.fixture.MomFederate.FEDERATE;
import static org.tactusrti.conformance.fixture.MomFederate.FEDERATION;
import static org.tactusrti.conformance.fixture.MomFederate.SERVICE_REPORTS;

import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.MomStory;
import org.tactusrti.testkit.Actor;

class MomSaveTest extends MomStory {
  MomSaveTest() throws RTIexception {}

  private static final List<String> EVERYONE = List.of("pilot", "tower", "manager");

  private final List<String> allHeard = new ArrayList<>();

  /** Everyone takes callbacks, twice over, with no timer firing. Returns what the manager heard. */
  private List<String> evoke() throws RTIexception {
    List<String> heard = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      for (Actor actor : List.of(pilot, tower)) {
        network.drain();
        while (actor.rti().evokeCallback(0)) {}
      }
      heard.addAll(manager.heard());
    }
    allHeard.addAll(heard);
    return heard;
  }

  private List<String> save(boolean succeeding) throws RTIexception {
    manager.rti.requestFederationSave("noon");
    evoke();
    for (String federate : EVERYONE) {
      manager.tell(federate, "HLAfederateSaveBegun");
    }
    for (String federate : EVERYONE) {
      manager.tell(
          federate,
          "HLAfederateSaveComplete",
          "HLAsuccessIndicator",
          succeeding || !federate.equals("manager"));
    }
    return evoke();
  }

  private List<String> restore(boolean succeeding) throws RTIexception {
    manager.rti.requestFederationRestore("noon");
    evoke();
    for (String federate : EVERYONE) {
      manager.tell(
          federate,
          "HLAfederateRestoreComplete",
          "HLAsuccessIndicator",
          succeeding || !federate.equals("manager"));
    }
    return evoke();
  }

  @Test
  void aManagerCompletesASaveAndARestoreForEveryone() throws Exception {
    assertThat(save(true)).containsExactly("federationSaved");
    assertThat(restore(true)).containsExactly("federationRestored");
  }

  @Test
  void aManagerFailsASaveAndARestore() throws Exception {
    assertThat(save(false)).containsExactly("federationNotSaved");
    save(true);
    assertThat(restore(false)).containsExactly("federationNotRestored");
  }

  @Test
  void otherCommandsWaitForTheEndOfASaveOrARestore() throws Exception {
    save(true);
    manager.rti.requestFederationSave("dusk");
    evoke();
    assertThatThrownBy(() -> manager.tell("pilot", "HLArequestPublications"))
        .isInstanceOf(SaveInProgress.class);
    manager.rti.abortFederationSave();
    evoke();

    manager.rti.requestFederationRestore("noon");
    evoke();
    assertThatThrownBy(() -> manager.tell("pilot", "HLAfederateSaveBegun"))
        .isInstanceOf(RestoreInProgress.class);
  }

  @Test
  void theStateOfAFederateFollowsASaveAndARestore() throws Exception {
    manager.watch(FEDERATE, "HLAfederateState");
    save(true);
    assertThat(allHeard)
        .filteredOn(line -> line.startsWith("HLAfederate.2"))
        .containsExactly("HLAfederate.2 federateState=3", "HLAfederate.2 federateState=1");
    assertThat(restore(true))
        .filteredOn(line -> line.startsWith("HLAfederate.2"))
        .last()
        .isEqualTo("HLAfederate.2 federateState=1");
  }

  @Test
  void theFederationNamesItsNextAndLastSave() throws Exception {
    String[] saves = {"HLAlastSaveName", "HLAlastSaveTime", "HLAnextSaveName", "HLAnextSaveTime"};
    save(true);
    pilot.regulating(1);
    tower.constrained();
    manager.watch(FEDERATION, saves);
    pilot.rti().requestFederationSave("dusk", pilot.time(18));

    assertThat(manager.heard()).containsExactly("HLAfederation nextSaveName=dusk nextSaveTime=18");
    assertThat(manager.readFederation(saves).values())
        .containsExactly("noon", "undefined", "dusk", "18");
  }

  @Test
  void aRestoreBringsBackPeriodsSwitchesCountsAndObjects() throws Exception {
    pilot.takingPartIn("Chat").chat("one");
    manager.watch(FEDERATE, "HLAinteractionsSent", "HLAasynchronousDelivery");
    manager
        .tell("pilot", "HLAsetTiming", "HLAreportPeriod", 5)
        .tell("pilot", "HLAsetExceptionReporting", "HLAreportingState", true)
        .tellFederation("HLAsetSwitches", "HLAautoProvide", 1);
    save(true);
    pilot.chat("two");
    manager
        .tell("pilot", "HLAsetTiming", "HLAreportPeriod", 0)
        .tell("pilot", "HLAsetExceptionReporting", "HLAreportingState", false)
        .tellFederation("HLAsetSwitches", "HLAautoProvide", 0);
    network.tick();

    assertThat(restore(true)).containsExactly("federationRestored");
    network.tick();
    network.drain();
    pilot.rti().enableAsynchronousDelivery();
    assertThat(manager.heard())
        .containsExactly(
            "HLAfederate.2 interactionsSent=1", "HLAfederate.2 asynchronousDelivery=1");
    assertThatThrownBy(pilot.rti()::disableTimeRegulation)
        .isInstanceOf(TimeRegulationIsNotEnabled.class);
    assertThat(manager.only()).containsEntry("HLAservice", "disableTimeRegulation");
    manager.watch(FEDERATION, "HLAautoProvide", "HLAlastSaveName");
    assertThat(manager.readFederation("HLAautoProvide", "HLAlastSaveName").values())
        .containsExactly("1", "noon");
    tower.resign();
    assertThat(manager.heard()).containsExactly("remove HLAfederate.3");
  }

  @Test
  void aRestoreBringsBackTheSerialOfServiceReports() throws Exception {
    manager.rti.subscribeInteractionClass(manager.rti.getInteractionClassHandle(SERVICE_REPORTS));
    manager.tell("pilot", "HLAsetServiceReporting", "HLAreportingState", true);
    pilot.rti().queryLogicalTime();
    manager.tell("pilot", "HLAsetServiceReporting", "HLAreportingState", false);
    save(true);
    manager.tell("pilot", "HLAsetServiceReporting", "HLAreportingState", true);
    pilot.rti().queryLogicalTime();
    restore(true);

    manager.tell("pilot", "HLAsetServiceReporting", "HLAreportingState", true);
    pilot.rti().queryLogicalTime();
    assertThat(manager.only()).containsEntry("HLAserialNumber", "1");
  }

  @Test
  void aFederateThatHoldsUpASaveCanBeResigned() throws Exception {
    manager.rti.requestFederationSave("noon");
    evoke();
    manager.tell("tower", "HLAresignFederationExecution", "HLAresignAction", 6);

    assertThatThrownBy(tower::resign).isInstanceOf(FederateNotExecutionMember.class);
    assertThat(federation.log()).contains("\"tower\" resigned");
  }

  @Test
  void theOwnershipOfAFederateThatIsSavingIsNotModified() throws Exception {
    var aircraft = aircraft();
    var position = pilot.attributes("Vehicle", "Position").iterator().next();
    manager.rti.enableTimeConstrained();
    settle();
    manager.rti.requestFederationSave("noon");
    evoke();

    manager.tell(
        "pilot",
        "HLAmodifyAttributeState",
        "HLAobjectInstance",
        aircraft,
        "HLAattribute",
        position,
        "HLAattributeState",
        0);
    pilot.rti().abortFederationSave();
    settle();

    assertThat(pilot.rti().isAttributeOwnedByFederate(aircraft, position)).isTrue();
  }
}

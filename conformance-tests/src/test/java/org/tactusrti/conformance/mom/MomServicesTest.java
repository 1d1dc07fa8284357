package org.tactusrti.conformance.mom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.MomFederate;
import org.tactusrti.conformance.fixture.MomStory;
import org.tactusrti.testkit.Heard;

class MomServicesTest extends MomStory {
  MomServicesTest() throws RTIexception {}

  @Test
  void aManagerPublishesAndUnpublishesForAFederate() throws Exception {
    ObjectClassHandle vehicle = manager.rti.getObjectClassHandle("Vehicle");
    InteractionClassHandle chat = manager.rti.getInteractionClassHandle("Chat");
    manager
        .tell(
            "pilot",
            "HLApublishObjectClassAttributes",
            "HLAobjectClass",
            vehicle,
            "HLAattributeList",
            pilot.attributes("Vehicle", "Paint", "Noise"))
        .tell(
            "pilot",
            "HLAunpublishObjectClassAttributes",
            "HLAobjectClass",
            vehicle,
            "HLAattributeList",
            pilot.attributes("Vehicle", "Noise"))
        .tell("pilot", "HLApublishInteractionClass", "HLAinteractionClass", chat);
    assertThat(manager.tell("pilot", "HLArequestPublications").heard())
        .containsExactly(
            "HLAreportInteractionPublication federate=pilot interactionClassList=[Chat]",
            "HLAreportObjectClassPublication attributeList=[HLAprivilegeToDeleteObject, Paint] federate=pilot numberOfClasses=1 objectClass=Vehicle");

    manager
        .tell("pilot", "HLAunpublishObjectClassAttributes", "HLAobjectClass", vehicle)
        .tell("pilot", "HLAunpublishInteractionClass", "HLAinteractionClass", chat);
    assertThatThrownBy(() -> pilot.chat("hello")).isInstanceOf(InteractionClassNotPublished.class);
    assertThatThrownBy(() -> pilot.rti().registerObjectInstance(vehicle))
        .isInstanceOf(ObjectClassNotPublished.class);
  }

  @Test
  void aManagerSubscribesAndUnsubscribesForAFederate() throws Exception {
    ObjectClassHandle vehicle = manager.rti.getObjectClassHandle("Vehicle");
    InteractionClassHandle chat = manager.rti.getInteractionClassHandle("Chat");
    ObjectInstanceHandle bus =
        pilot
            .takingPartIn("Chat")
            .publishing("Vehicle", "Paint", "Position")
            .register("Vehicle", "bus");
    manager
        .tell(
            "tower",
            "HLAsubscribeObjectClassAttributes",
            "HLAobjectClass",
            vehicle,
            "HLAattributeList",
            pilot.attributes("Vehicle", "Paint", "Position"),
            "HLAactive",
            true)
        .tell(
            "tower",
            "HLAunsubscribeObjectClassAttributes",
            "HLAobjectClass",
            vehicle,
            "HLAattributeList",
            pilot.attributes("Vehicle", "Position"))
        .tell(
            "tower",
            "HLAsubscribeInteractionClass",
            "HLAinteractionClass",
            chat,
            "HLAactive",
            false);
    pilot.update(bus, "Paint=red", "Position=1").chat("hello");
    assertThat(tower.callbacks())
        .containsExactly("discover bus as Vehicle", "reflect bus Paint=red", "receive hello");
    assertThat(manager.tell("tower", "HLArequestSubscriptions").heard())
        .first()
        .isEqualTo("HLAreportInteractionSubscription federate=tower interactionClassList=[Chat:0]");

    manager
        .tell("tower", "HLAunsubscribeObjectClassAttributes", "HLAobjectClass", vehicle)
        .tell("tower", "HLAunsubscribeInteractionClass", "HLAinteractionClass", chat);
    pilot.update(bus, "Paint=blue").chat("anyone?");
    assertThat(tower.callbacks()).isEmpty();
  }

  @Test
  void anObjectIsDeletedWithItsTag() throws Exception {
    manager.tell(
        "pilot",
        "HLAdeleteObjectInstance",
        "HLAobjectInstance",
        aircraft(),
        "HLAtag",
        MomFederate.opaque("gone".getBytes(UTF_8)));
    assertThat(tower.callbacks()).containsExactly("remove KE1 #gone");
  }

  @Test
  void anObjectIsDeletedAtATime() throws Exception {
    ObjectInstanceHandle aircraft = aircraft();
    pilot.regulating(1);
    tower.constrained().advanceTo(5);
    manager.tell(
        "pilot",
        "HLAdeleteObjectInstance",
        "HLAobjectInstance",
        aircraft,
        "HLAtimeStamp",
        pilot.time(3));
    pilot.advanceTo(9);
    assertThat(tower.callbacks()).containsExactly("remove KE1 at 3", Heard.granted(5));
  }

  @Test
  void anObjectDeletedLocallyIsForgotten() throws Exception {
    ObjectInstanceHandle aircraft = aircraft();
    manager.tell("tower", "HLAlocalDeleteObjectInstance", "HLAobjectInstance", aircraft);
    assertThatThrownBy(() -> tower.rti().getObjectInstanceName(aircraft))
        .isInstanceOf(ObjectInstanceNotKnown.class);
  }

  @Test
  void transportationIsChanged() throws Exception {
    ObjectInstanceHandle aircraft = aircraft();
    pilot.takingPartIn("Chat");
    manager
        .tell(
            "pilot",
            "HLArequestAttributeTransportationTypeChange",
            "HLAobjectInstance",
            aircraft,
            "HLAattributeList",
            pilot.attributes("Vehicle", "Position"),
            "HLAtransportation",
            "HLAbestEffort")
        .tell(
            "pilot",
            "HLArequestInteractionTransportationTypeChange",
            "HLAinteractionClass",
            pilot.rti().getInteractionClassHandle("Chat"),
            "HLAtransportation",
            "HLAbestEffort");
    settle();
    pilot.update(aircraft, "Position=1").chat("hello");

    assertThat(
            manager
                .tell("pilot", "HLArequestUpdatesSent")
                .tell("pilot", "HLArequestInteractionsSent")
                .heard())
        .containsExactly(
            "HLAreportUpdatesSent federate=pilot transportation=HLAreliable updateCounts=[]",
            "HLAreportUpdatesSent federate=pilot transportation=HLAbestEffort updateCounts=[Aircraft:1]",
            "HLAreportInteractionsSent federate=pilot interactionCounts=[] transportation=HLAreliable",
            "HLAreportInteractionsSent federate=pilot interactionCounts=[Chat:1] transportation=HLAbestEffort");
  }

  @Test
  void orderIsChanged() throws Exception {
    ObjectInstanceHandle aircraft = aircraft();
    tower.takingPartIn("Call");
    pilot.takingPartIn("Call").regulating(1);
    settle();
    manager
        .tell(
            "pilot",
            "HLAchangeAttributeOrderType",
            "HLAobjectInstance",
            aircraft,
            "HLAattributeList",
            pilot.attributes("Vehicle", "Position"),
            "HLAsendOrder",
            0)
        .tell(
            "pilot",
            "HLAchangeInteractionOrderType",
            "HLAinteractionClass",
            pilot.rti().getInteractionClassHandle("Call"),
            "HLAsendOrder",
            0);
    pilot.update(aircraft, 3, "Position=1").send("hello", 3);

    assertThat(tower.callbacks())
        .containsExactly(
            "reflect KE1 Position=1 at 3, sent in receive order",
            "receive hello at 3, sent in receive order");
  }

  @Test
  void ownershipIsGivenUp() throws Exception {
    ObjectInstanceHandle aircraft = aircraft();
    manager.tell(
        "pilot",
        "HLAunconditionalAttributeOwnershipDivestiture",
        "HLAobjectInstance",
        aircraft,
        "HLAattributeList",
        pilot.attributes("Vehicle", "Position"));
    assertThatThrownBy(() -> pilot.update(aircraft, "Position=1"))
        .isInstanceOf(AttributeNotOwned.class);
  }

  @Test
  void ownershipIsMovedWithoutAWordToEither() throws Exception {
    ObjectInstanceHandle aircraft = aircraft();
    AttributeHandle position = pilot.attributes("Vehicle", "Position").iterator().next();
    tower.publishing("Vehicle", "Position");
    settle();

    manager.tell(
        "tower",
        "HLAmodifyAttributeState",
        "HLAobjectInstance",
        aircraft,
        "HLAattribute",
        position,
        "HLAattributeState",
        1);
    assertThat(pilot.callbacks()).isEmpty();
    assertThat(tower.callbacks()).isEmpty();
    assertThat(pilot.rti().isAttributeOwnedByFederate(aircraft, position)).isFalse();
    assertThat(tower.rti().isAttributeOwnedByFederate(aircraft, position)).isTrue();

    manager.tell(
        "tower",
        "HLAmodifyAttributeState",
        "HLAobjectInstance",
        aircraft,
        "HLAattribute",
        position,
        "HLAattributeState",
        0);
    assertThat(tower.rti().isAttributeOwnedByFederate(aircraft, position)).isFalse();
    assertThat(manager.heard()).isEmpty();
  }

  @Test
  void timeIsManagedForAFederate() throws Exception {
    manager.tell("pilot", "HLAenableTimeRegulation", "HLAlookahead", pilot.interval(1));
    assertThat(pilot.callbacks()).containsExactly(Heard.regulating(0));
    manager.tell("pilot", "HLAenableTimeConstrained");
    assertThat(pilot.callbacks()).containsExactly(Heard.constrained(0));
    manager
        .tell("pilot", "HLAmodifyLookahead", "HLAlookahead", pilot.interval(4))
        .tell("pilot", "HLAenableAsynchronousDelivery");
    String[] state = {
      "HLAasynchronousDelivery", "HLAlookahead", "HLAtimeConstrained", "HLAtimeRegulating"
    };
    assertThat(manager.read("pilot", state).values()).containsExactly("1", "4", "1", "1");

    manager
        .tell("pilot", "HLAdisableAsynchronousDelivery")
        .tell("pilot", "HLAdisableTimeConstrained")
        .tell("pilot", "HLAdisableTimeRegulation");
    assertThat(manager.read("pilot", state).values()).containsExactly("0", "undefined", "0", "0");
  }

  @Test
  void eachAdvanceIsItsOwnService() throws Exception {
    tower.takingPartIn("Call").constrained();
    pilot.takingPartIn("Call").regulating(1).send("a", 2).send("b", 4).send("c", 20).at(9);
    settle();

    manager.tell("tower", "HLAnextMessageRequest", "HLAtimeStamp", tower.time(8));
    assertThat(tower.callbacks()).containsExactly(Heard.received("a", 2), Heard.granted(2));
    manager.tell("tower", "HLAnextMessageRequestAvailable", "HLAtimeStamp", tower.time(8));
    assertThat(tower.callbacks()).containsExactly(Heard.received("b", 4), Heard.granted(4));
    manager.tell("tower", "HLAtimeAdvanceRequest", "HLAtimeStamp", tower.time(8));
    assertThat(tower.callbacks()).containsExactly(Heard.granted(8));
    manager.tell("tower", "HLAtimeAdvanceRequestAvailable", "HLAtimeStamp", tower.time(10));
    assertThat(tower.callbacks()).containsExactly(Heard.granted(10));
    manager.tell("tower", "HLAflushQueueRequest", "HLAtimeStamp", tower.time(30));
    assertThat(tower.callbacks()).containsExactly(Heard.received("c", 20), Heard.granted(10));
  }

  @Test
  void aResignedFederateStaysConnectedAndMayJoinAgain() throws Exception {
    aircraft();
    manager.tell("pilot", "HLAresignFederationExecution", "HLAresignAction", 2);

    assertThat(manager.heard()).containsExactly("remove KE1");
    assertThatThrownBy(pilot::resign).isInstanceOf(FederateNotExecutionMember.class);
    assertThat(pilot.join("pilot").number()).isEqualTo(4);
  }
}

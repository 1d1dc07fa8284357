package org.tactusrti.conformance.mom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.tactusrti.conformance.fixture.MomFederate.FEDERATE;

import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.MomStory;

class MomRequestsTest extends MomStory {
  MomRequestsTest() throws RTIexception {}

  @Test
  void aFederateWithNothingGivesNullResponses() throws Exception {
    for (String request :
        List.of(
            "Publications",
            "Subscriptions",
            "ObjectInstancesThatCanBeDeleted",
            "ObjectInstancesUpdated",
            "ObjectInstancesReflected",
            "UpdatesSent")) {
      manager.tell("pilot", "HLArequest" + request);
    }
    assertThat(manager.heard())
        .containsExactly(
            "HLAreportInteractionPublication federate=pilot interactionClassList=[]",
            "HLAreportObjectClassPublication federate=pilot numberOfClasses=0",
            "HLAreportInteractionSubscription federate=pilot interactionClassList=[]",
            "HLAreportObjectClassSubscription federate=pilot numberOfClasses=0",
            "HLAreportObjectInstancesThatCanBeDeleted federate=pilot objectInstanceCounts=[]",
            "HLAreportObjectInstancesUpdated federate=pilot objectInstanceCounts=[]",
            "HLAreportObjectInstancesReflected federate=pilot objectInstanceCounts=[]",
            "HLAreportUpdatesSent federate=pilot transportation=HLAreliable updateCounts=[]",
            "HLAreportUpdatesSent federate=pilot transportation=HLAbestEffort updateCounts=[]");
  }

  @Test
  void publicationsAreReportedByClass() throws Exception {
    pilot
        .takingPartIn("Call", "Chat")
        .publishing("Vehicle", "Paint")
        .publishing("Vehicle.Aircraft", "Altitude");

    assertThat(manager.tell("pilot", "HLArequestPublications").heard())
        .containsExactly(
            "HLAreportInteractionPublication federate=pilot interactionClassList=[Call, Chat]",
            "HLAreportObjectClassPublication attributeList=[HLAprivilegeToDeleteObject, Paint] federate=pilot numberOfClasses=2 objectClass=Vehicle",
            "HLAreportObjectClassPublication attributeList=[Altitude, HLAprivilegeToDeleteObject] federate=pilot numberOfClasses=2 objectClass=Aircraft");
  }

  @Test
  void activeAndPassiveSubscriptionsAreReportedApart() throws Exception {
    RTIambassador rti = pilot.takingPartIn("Call").subscribing("Vehicle", "Paint").rti();
    rti.subscribeInteractionClassPassively(rti.getInteractionClassHandle("Chat"));
    rti.subscribeObjectClassAttributesPassively(
        rti.getObjectClassHandle("Vehicle"), pilot.attributes("Vehicle", "Noise"));

    assertThat(manager.tell("pilot", "HLArequestSubscriptions").heard())
        .containsExactly(
            "HLAreportInteractionSubscription federate=pilot interactionClassList=[Call:1, Chat:0]",
            "HLAreportObjectClassSubscription active=1 attributeList=[Paint] federate=pilot maxUpdateRate=HLAdefault numberOfClasses=2 objectClass=Vehicle",
            "HLAreportObjectClassSubscription active=0 attributeList=[Noise] federate=pilot maxUpdateRate=HLAdefault numberOfClasses=2 objectClass=Vehicle");
  }

  @Test
  void objectsAndUpdatesAreCountedByRegisteredClass() throws Exception {
    ObjectInstanceHandle aircraft = aircraft();
    pilot.publishing("Vehicle", "Paint").register("Vehicle", "bus");
    pilot.update(aircraft, "Position=1", "Noise=1").update(aircraft, "Position=2");
    settle();

    manager
        .tell("pilot", "HLArequestObjectInstancesThatCanBeDeleted")
        .tell("pilot", "HLArequestObjectInstancesUpdated")
        .tell("pilot", "HLArequestUpdatesSent")
        .tell("tower", "HLArequestObjectInstancesReflected")
        .tell("tower", "HLArequestReflectionsReceived");
    assertThat(manager.heard())
        .containsExactly(
            "HLAreportObjectInstancesThatCanBeDeleted federate=pilot objectInstanceCounts=[Aircraft:1, Vehicle:1]",
            "HLAreportObjectInstancesUpdated federate=pilot objectInstanceCounts=[Aircraft:1]",
            "HLAreportUpdatesSent federate=pilot transportation=HLAreliable updateCounts=[Aircraft:2]",
            "HLAreportUpdatesSent federate=pilot transportation=HLAbestEffort updateCounts=[Aircraft:1]",
            "HLAreportObjectInstancesReflected federate=tower objectInstanceCounts=[Aircraft:1]",
            "HLAreportReflectionsReceived federate=tower reflectCounts=[Aircraft:2] transportation=HLAreliable",
            "HLAreportReflectionsReceived federate=tower reflectCounts=[Aircraft:1] transportation=HLAbestEffort");
  }

  @Test
  void anObjectThatIsDeletedOrDivestedNoLongerCountsAsDeletable() throws Exception {
    ObjectInstanceHandle bus = pilot.publishing("Vehicle", "Paint").register("Vehicle", "bus");
    pilot.register("Vehicle", "van");
    pilot.publishing("Vehicle.Aircraft", "Altitude").register("Vehicle.Aircraft", "jet");

    pilot.rti().deleteObjectInstance(bus, null);
    pilot.rti().unpublishObjectClass(pilot.rti().getObjectClassHandle("Vehicle.Aircraft"));

    assertThat(manager.tell("pilot", "HLArequestObjectInstancesThatCanBeDeleted").heard())
        .containsExactly(
            "HLAreportObjectInstancesThatCanBeDeleted federate=pilot objectInstanceCounts=[Vehicle:1]");
  }

  @Test
  void interactionsAreCountedBySentClass() throws Exception {
    tower.takingPartIn("Call", "Rumour");
    pilot
        .takingPartIn("Call.Mayday", "Rumour")
        .send("Call.Mayday", "a", 1)
        .send("Call.Mayday", "b", 1)
        .spread("c", 1);
    settle();

    assertThat(
            manager
                .tell("pilot", "HLArequestInteractionsSent")
                .tell("tower", "HLArequestInteractionsReceived")
                .heard())
        .containsExactly(
            "HLAreportInteractionsSent federate=pilot interactionCounts=[Mayday:2] transportation=HLAreliable",
            "HLAreportInteractionsSent federate=pilot interactionCounts=[Rumour:1] transportation=HLAbestEffort",
            "HLAreportInteractionsReceived federate=tower interactionCounts=[Mayday:2] transportation=HLAreliable",
            "HLAreportInteractionsReceived federate=tower interactionCounts=[Rumour:1] transportation=HLAbestEffort");
  }

  @Test
  void anObjectIsDescribedAsEachFederateKnowsIt() throws Exception {
    ObjectInstanceHandle aircraft = aircraft();
    federation.connect().join("guest");
    for (String federate : List.of("pilot", "tower", "guest")) {
      manager.tell(federate, "HLArequestObjectInstanceInformation", "HLAobjectInstance", aircraft);
    }
    assertThat(manager.heard())
        .containsExactly(
            "HLAreportObjectInstanceInformation federate=pilot knownClass=Aircraft objectInstance=KE1 ownedInstanceAttributeList=[Altitude, HLAprivilegeToDeleteObject, Noise, Position] registeredClass=Aircraft",
            "HLAreportObjectInstanceInformation federate=tower knownClass=Vehicle objectInstance=KE1 ownedInstanceAttributeList=[] registeredClass=Aircraft",
            "HLAreportObjectInstanceInformation federate=guest objectInstance=KE1 ownedInstanceAttributeList=[]");
  }

  @Test
  void synchronizationPointsAreReportedWithWhoHasReachedThem() throws Exception {
    FederateHandleSet both = pilot.rti().getFederateHandleSetFactory().create();
    settle();
    both.addAll(
        List.of(pilot.rti().getFederateHandle("pilot"), pilot.rti().getFederateHandle("tower")));
    pilot.rti().registerFederationSynchronizationPoint("ready", null, both);
    settle();
    manager.tell("pilot", "HLAsynchronizationPointAchieved", "HLAlabel", "ready");

    assertThat(
            manager
                .tellFederation("HLArequestSynchronizationPoints")
                .tellFederation("HLArequestSynchronizationPointStatus")
                .heard())
        .containsExactly(
            "HLAreportSynchronizationPoints syncPoints=[ready]",
            "HLAreportSynchronizationPointStatus syncPointFederates=[manager:0, pilot:3, tower:2] syncPointName=ready");
  }

  @Test
  void withNoSynchronizationPointEachRequestIsStillAnswered() throws Exception {
    assertThat(
            manager
                .tellFederation("HLArequestSynchronizationPoints")
                .tellFederation("HLArequestSynchronizationPointStatus")
                .heard())
        .containsExactly(
            "HLAreportSynchronizationPoints syncPoints=[]",
            "HLAreportSynchronizationPointStatus syncPointFederates=[] syncPointName=");
  }

  @Test
  void theMimIsGivenAsXml() throws Exception {
    assertThat(manager.tellFederation("HLArequestMIMdata").only().get("HLAMIMdata"))
        .contains("<objectModel", "<name>HLArequestMIMdata</name>")
        .doesNotContain("Aircraft");
  }

  @Test
  void aSubclassOfACommandActsAsTheCommand() throws Exception {
    federation
        .connect()
        .rti()
        .joinFederationExecution(
            "guest", "actor", "airport", new URL[] {getClass().getResource("mom-extension.xml")});
    network.drain();
    String polite = FEDERATE + ".HLArequest.HLArequestObjectInstancesUpdated.Polite";
    manager.rti.publishInteractionClass(manager.rti.getInteractionClassHandle(polite));
    manager.heard();

    assertThat(
            manager
                .send(
                    polite, "HLAfederate", manager.rti.getFederateHandle("pilot"), "Please", "yes")
                .heard())
        .containsExactly("HLAreportObjectInstancesUpdated federate=pilot objectInstanceCounts=[]");
  }

  @Test
  void aLostFederateIsReportedAndOneThatResignsIsNot() throws Exception {
    pilot.regulating(1).at(5).at(8);
    manager.tell("pilot", "HLAsetTiming", "HLAreportPeriod", 0);
    tower.resign();
    pilot.crash();

    Map<String, String> report = manager.only();
    assertThat(report)
        .contains(
            entry("HLAfederate", "pilot"),
            entry("HLAfederateName", "pilot"),
            entry("HLAtimeStamp", "5"));
    assertThat(report.get("HLAfaultDescription")).isNotEmpty();
  }
}

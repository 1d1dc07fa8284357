package org.tactusrti.conformance.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tactusrti.conformance.fixture.Rounds;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SimulatedFederation;

/**
 * A federation that is saved with every kind of request still pending, and what it does next. The
 * pilot regulates, the port is constrained, the tug is both, and the clerk and the novice are
 * neither, though the novice has asked to be both.
 */
record HarbourFederation(Actor pilot, Actor tug, Actor port, Actor clerk, Actor novice) {
  static final URL SHIPS = HarbourFederation.class.getResource("harbour-ships.xml");
  static final URL WEATHER = HarbourFederation.class.getResource("harbour-weather.xml");
  static final String LABEL = "dusk";

  private static final String ADJUST = "HLAmanager.HLAfederate.HLAadjust.";

  /** What the pilot's own saved state would hold. */
  record Memory(RegionHandle berth, MessageRetractionHandle doubtful) {}

  static HarbourFederation join(SimulatedFederation federation, String prefix) throws RTIexception {
    return new HarbourFederation(
        federation.connect().join(prefix + "pilot"),
        federation.connect().join(prefix + "tug"),
        federation.connect().join(prefix + "port"),
        federation.connect().join(prefix + "clerk"),
        federation.connect().join(prefix + "novice"));
  }

  Actor[] all() {
    return new Actor[] {pilot, tug, port, clerk, novice};
  }

  /** Brings a new federation to the moment when all have completed their saves. */
  Memory save(SimulatedFederation federation) throws RTIexception {
    declare();
    Memory memory = launch(federation);
    negotiate();
    manage(federation);
    saveAtFive();
    return memory;
  }

  private void declare() throws RTIexception {
    pilot.regulating(1).takingPartIn("Call", "Chat", "Rumour");
    pilot.publishing("Ship", "Position", "Cargo", "Flag", "Horn");
    tug.regulating(1).constrained().takingPartIn("Call");
    tug.publishing("Ship", "Cargo", "Flag").subscribing("Ship", "Cargo", "Flag");
    port.constrained().takingPartIn("Call", "Chat").rti().enableAsynchronousDelivery();
    port.rti()
        .subscribeObjectClassAttributesWithRegions(
            port.rti().getObjectClassHandle("Ship"), positionIn(port, quay(port, 0, 10)));
    port.at(0.5).rti().enableAttributeScopeAdvisorySwitch();
    novice.at(5);
    clerk.takingPartIn("Call", "Chat").publishing("Ship", "Cargo").subscribing("Ship", "Horn");
    pilot.rti().setAutomaticResignDirective(ResignAction.DELETE_OBJECTS_THEN_DIVEST);
  }

  private Memory launch(SimulatedFederation federation) throws RTIexception {
    RTIambassador rti = pilot.rti();
    ObjectInstanceHandle ada = pilot.register("Ship", "Ada");
    RegionHandle berth = quay(pilot, 5, 15);
    rti.associateRegionsForUpdates(ada, positionIn(pilot, berth));
    rti.setRangeBounds(berth, rti.getDimensionHandle("Quay"), new RangeBounds(50, 60));
    rti.reserveObjectInstanceName("Dora");
    TransportationTypeHandle bestEffort = rti.getTransportationTypeHandle("HLAbestEffort");
    rti.requestAttributeTransportationTypeChange(ada, pilot.attributes("Ship", "Horn"), bestEffort);
    rti.requestInteractionTransportationTypeChange(
        rti.getInteractionClassHandle("Rumour"), bestEffort);
    rti.changeAttributeOrderType(ada, pilot.attributes("Ship", "Horn"), OrderType.RECEIVE);

    ObjectInstanceHandle cleo = pilot.register("Ship", "Cleo");
    rti.unconditionalAttributeOwnershipDivestiture(
        cleo,
        pilot.attributes(
            "Ship", "Position", "Cargo", "Flag", "Horn", "HLAprivilegeToDeleteObject"));
    rti.localDeleteObjectInstance(cleo);

    ObjectInstanceHandle bea = pilot.register("Ship", "Bea");
    pilot.update(ada, "Position=moored").update(ada, 7, "Position=leaving", "Flag=blue");
    pilot.update(bea, 8, "Position=sinking", "Flag=white").delete(bea, 9);
    pilot.send("withdrawn", 8).retractLast().send("doubtful", 9);
    Memory memory = new Memory(berth, pilot.lastSent());
    pilot.send("certain", 10);

    Actor ferry = federation.connect().join("ferry").regulating(1).publishing("Ship", "Flag");
    ObjectInstanceHandle eve = ferry.register("Ship", "Eve");
    ferry.update(eve, 7.5, "Flag=struck").callbacks();
    ferry.resign();
    return memory;
  }

  private void negotiate() throws RTIexception {
    ObjectInstanceHandle ada = pilot.rti().getObjectInstanceHandle("Ada");
    pilot.callbacks();
    pilot
        .rti()
        .negotiatedAttributeOwnershipDivestiture(
            ada, pilot.attributes("Ship", "Cargo"), "for sale".getBytes(UTF_8));
    tug.callbacks();
    tug.rti()
        .attributeOwnershipAcquisition(
            ada, tug.attributes("Ship", "Cargo", "Flag"), "wanted".getBytes(UTF_8));
    clerk.rti().attributeOwnershipAcquisitionIfAvailable(ada, clerk.attributes("Ship", "Cargo"));
    pilot.rti().registerFederationSynchronizationPoint("tide", "high".getBytes(UTF_8));
    tug.callbacks();
    tug.rti().synchronizationPointAchieved("tide", false);
  }

  private void manage(SimulatedFederation federation) throws RTIexception {
    FederateHandle handle = clerk.rti().getFederateHandle("tug");
    byte[] subject = new byte[handle.encodedLength()];
    handle.encode(subject, 0);
    byte[] one = {0, 0, 0, 1};
    adjust(ADJUST + "HLAsetTiming", Map.of("HLAfederate", subject, "HLAreportPeriod", one));
    adjust(
        ADJUST + "HLAsetServiceReporting",
        Map.of("HLAfederate", subject, "HLAreportingState", one));
    // Only for one call: with every evoke reported, the federation would never settle.
    federation.network().drain();
    tug.rti().queryLogicalTime();
    adjust(
        ADJUST + "HLAsetServiceReporting",
        Map.of("HLAfederate", subject, "HLAreportingState", new byte[4]));
    adjust("HLAmanager.HLAfederation.HLAadjust.HLAsetSwitches", Map.of("HLAautoProvide", one));
  }

  private void adjust(String name, Map<String, byte[]> arguments) throws RTIexception {
    RTIambassador rti = clerk.rti();
    InteractionClassHandle interaction = rti.getInteractionClassHandle(name);
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(2);
    for (Map.Entry<String, byte[]> argument : arguments.entrySet()) {
      values.put(rti.getParameterHandle(interaction, argument.getKey()), argument.getValue());
    }
    rti.publishInteractionClass(interaction);
    rti.sendInteraction(interaction, values, null);
  }

  private void saveAtFive() throws RTIexception {
    String told = "initiateFederateSave " + LABEL + " 5";
    pilot.rti().requestFederationSave(LABEL, pilot.time(5));
    pilot.at(5).busy();
    novice.busy();
    tug.nextMessage(20);
    port.advanceTo(20);
    for (Actor actor : List.of(tug, port, clerk)) {
      assertThat(actor.callbacks()).endsWith(told);
    }

    RTIambassador rti = pilot.rti();
    pilot.chat("unheard");
    pilot.delete(rti.registerObjectInstance(rti.getObjectClassHandle("Ship")), 6);
    rti.requestInteractionTransportationTypeChange(
        rti.getInteractionClassHandle("Rumour"), rti.getTransportationTypeHandle("HLAreliable"));
    novice.rti().enableTimeRegulation(novice.interval(2));
    novice.rti().enableTimeConstrained();
    for (Actor actor : List.of(pilot, novice)) {
      assertThat(actor.callbacks()).endsWith(told);
    }
    Rounds.completeSave(all());
  }

  /** Completes all that was pending, and returns each federate's callbacks. */
  List<String> goOn(SimulatedFederation federation, Memory memory) throws RTIexception {
    List<String> story = new ArrayList<>();
    hear(story, "resumed");
    story.replaceAll(line -> line.replace("federationRestored", "federationSaved"));
    RTIambassador rti = pilot.rti();
    ObjectInstanceHandle ada = rti.getObjectInstanceHandle("Ada");
    story.add("time " + rti.queryLogicalTime().equals(pilot.time(5)));
    story.add("on loss " + rti.getAutomaticResignDirective());

    rti.confirmDivestiture(ada, pilot.attributes("Ship", "Cargo"), "sold".getBytes(UTF_8));
    rti.attributeOwnershipReleaseDenied(ada, pilot.attributes("Ship", "Flag"));
    hear(story, "ownership");

    for (Actor actor : List.of(pilot, port, clerk, novice)) {
      actor.rti().synchronizationPointAchieved("tide");
    }
    hear(story, "tide");

    tug.rti().reserveObjectInstanceName("Dora");
    tug.rti().reserveObjectInstanceName("Cleo");
    federation.settle();
    rti.registerObjectInstance(rti.getObjectClassHandle("Ship"), "Dora");
    hear(story, "names");

    rti.retract(memory.doubtful());
    pilot.update(ada, 11, "Horn=toot");
    tug.rti()
        .queryAttributeTransportationType(
            ada, tug.rti().getAttributeHandle(tug.rti().getObjectClassHandle("Ship"), "Horn"));
    hear(story, "retraction");

    pilot.advanceTo(30);
    hear(story, "first advance");
    novice.advanceTo(30);
    tug.advanceTo(30);
    hear(story, "second advance");

    RegionHandleSet moved = rti.getRegionHandleSetFactory().create();
    moved.add(memory.berth());
    rti.commitRegionModifications(moved);
    pilot.update(ada, "Position=at sea");
    hear(story, "region");

    Actor late = federation.connect().join("late").subscribing("Ship", "Flag");
    late.callbacks().forEach(line -> story.add("late: " + line));
    late.resign();
    hear(story, "joined");
    return story;
  }

  private void hear(List<String> story, String chapter) {
    story.add("== " + chapter);
    List<String> names = List.of("pilot", "tug", "port", "clerk", "novice");
    for (int i = 0; i < names.size(); i++) {
      for (String line : all()[i].callbacks()) {
        story.add(names.get(i) + ": " + line);
      }
    }
  }

  private static RegionHandle quay(Actor actor, long lower, long upper) throws RTIexception {
    RTIambassador rti = actor.rti();
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.add(rti.getDimensionHandle("Quay"));
    RegionHandle region = rti.createRegion(dimensions);
    rti.setRangeBounds(region, rti.getDimensionHandle("Quay"), new RangeBounds(lower, upper));
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    rti.commitRegionModifications(regions);
    return region;
  }

  private static AttributeSetRegionSetPairList positionIn(Actor actor, RegionHandle region)
      throws RTIexception {
    RegionHandleSet regions = actor.rti().getRegionHandleSetFactory().create();
    regions.add(region);
    AttributeSetRegionSetPairList pairs =
        actor.rti().getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(actor.attributes("Ship", "Position"), regions));
    return pairs;
  }
}

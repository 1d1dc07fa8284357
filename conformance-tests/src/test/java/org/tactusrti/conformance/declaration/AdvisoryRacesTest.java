package org.tactusrti.conformance.declaration;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.simulation.ObjectSimulation;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SavesInMemory;
import org.tactusrti.testkit.SimulatedFederation;

/** A federate's last advisory is true, whatever it declared while earlier ones were queued. */
class AdvisoryRacesTest {
  private final SimulatedFederation federation =
      new SimulatedFederation(
          "mattern", "", new SavesInMemory(), ObjectSimulation.class.getResource("sea.xml"));
  private Actor ship;
  private Actor radar;
  private ObjectClassHandle craft;

  @BeforeEach
  void join() throws RTIexception {
    ship = federation.connect().join("ship").publishing("Craft", "Position");
    radar = federation.connect().join("radar");
    craft = ship.rti().getObjectClassHandle("Craft");
  }

  @Test
  void givingUpTheOnlyRegionThatOverlapsTakesAnAttributeOutOfScope() throws RTIexception {
    ship.rti().registerObjectInstanceWithRegions(craft, position(ship, 0, 10));
    AttributeSetRegionSetPairList near = position(radar, 9, 20);
    radar.rti().subscribeObjectClassAttributesWithRegions(craft, near);
    radar.rti().subscribeObjectClassAttributesWithRegions(craft, position(radar, 10, 20));
    radar.callbacks();

    radar.rti().unsubscribeObjectClassAttributesWithRegions(craft, near);

    assertThat(radar.callbacks()).containsExactly("attributesOutOfScope HLAobject1.1 [Position]");
  }

  @Test
  void unsubscribingAltogetherBringsNoAdvisory() throws RTIexception {
    ship.rti().registerObjectInstance(craft);
    radar.subscribing("Craft", "Position").callbacks();

    radar.rti().unsubscribeObjectClass(craft);

    assertThat(radar.callbacks()).isEmpty();
  }

  @Test
  void aQueuedInScopeIsUndoneWhenTheNewSubscriptionIsElsewhere() throws RTIexception {
    ship.rti().registerObjectInstanceWithRegions(craft, position(ship, 0, 10));
    radar.subscribing("Craft", "Position").callbacks();
    radar.rti().unsubscribeObjectClass(craft);
    radar.subscribing("Craft", "Position");

    radar.rti().unsubscribeObjectClass(craft);
    radar.rti().subscribeObjectClassAttributesWithRegions(craft, position(radar, 10, 20));

    assertThat(radar.callbacks()).last().isEqualTo("attributesOutOfScope HLAobject1.1 [Position]");
  }

  @Test
  void aQueuedStartIsUndoneWhenTheClassIsPublishedAgainToNobody() throws RTIexception {
    InteractionClassHandle signal = ship.rti().getInteractionClassHandle("Signal");
    ship.busy().rti().publishInteractionClass(signal);
    radar.subscribing("Craft", "Position").rti().subscribeInteractionClass(signal);
    ship.rti().unpublishObjectClass(craft);
    ship.rti().unpublishInteractionClass(signal);
    radar.callbacks();
    radar.rti().unsubscribeObjectClass(craft);
    radar.rti().unsubscribeInteractionClass(signal);

    ship.publishing("Craft", "Position").rti().publishInteractionClass(signal);

    assertThat(ship.callbacks())
        .extracting(line -> line.split(" ", -1)[0])
        .containsExactly(
            "startRegistrationForObjectClass",
            "turnInteractionsOn",
            "stopRegistrationForObjectClass",
            "turnInteractionsOff");
  }

  private static AttributeSetRegionSetPairList position(Actor of, long lower, long upper)
      throws RTIexception {
    RTIambassador rti = of.rti();
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.add(rti.getDimensionHandle("X"));
    RegionHandle region = rti.createRegion(dimensions);
    rti.setRangeBounds(region, rti.getDimensionHandle("X"), new RangeBounds(lower, upper));
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    rti.commitRegionModifications(regions);
    AttributeSetRegionSetPairList pairs = rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(of.attributes("Craft", "Position"), regions));
    return pairs;
  }

  @Test
  void anAdvisoryDoesNotOutliveItsSwitch() throws RTIexception {
    var airport = new SimulatedFederation("mattern");
    var pilot = airport.join("pilot").publishing("Vehicle", "Position").busy();
    var tower = airport.join("tower");
    pilot.rti().enableObjectClassRelevanceAdvisorySwitch();
    tower.subscribing("Vehicle", "Position");

    pilot.rti().disableObjectClassRelevanceAdvisorySwitch();
    tower.rti().unsubscribeObjectClass(tower.rti().getObjectClassHandle("Vehicle"));
    pilot.rti().enableObjectClassRelevanceAdvisorySwitch();

    assertThat(pilot.callbacks()).isEmpty();
  }
}

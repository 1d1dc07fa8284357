package org.tactusrti.conformance.ddm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.granted;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.PilotAndTowerStory;
import org.tactusrti.testkit.Actor;

class DataDistributionTest extends PilotAndTowerStory {

  @Test
  void rangesThatOnlyTouchDoNotOverlapAndNothingReachesTheLink() throws RTIexception {
    watch(tower, "Position", "X=10..20");
    RegionHandle region = region(pilot, "X=0..10");
    ObjectInstanceHandle kite = launch(pilot, "kite", region);
    pilot.update(kite, "Position=below");
    move(pilot, region, "X=20..30");
    pilot.update(kite, "Position=above");
    assertThat(trafficTo(tower)).isZero();

    move(pilot, region, "X=19..20");
    pilot.update(kite, "Position=last");
    move(pilot, region, "X=0..11");
    pilot.update(kite, "Position=first");
    move(pilot, region, "X=0..10");
    pilot.update(kite, "Position=gone");

    assertThat(tower.callbacks())
        .containsExactly(
            "discover kite as Plane", "reflect kite Position=last", "reflect kite Position=first");
    assertThat(trafficTo(tower)).isEqualTo(3);
  }

  @Test
  void regionsOverlapInEveryCommonDimensionAndNeedOne() throws RTIexception {
    watch(tower, "Position", "X=0..10", "Y=0..10");
    Actor other = join("other");
    watch(other, "Position", "Y=0..100");

    launch(pilot, "corner", region(pilot, "X=0..10", "Y=10..20"));
    launch(pilot, "strip", region(pilot, "X=0..10"));

    assertThat(tower.callbacks()).containsExactly("discover strip as Plane");
    assertThat(other.callbacks()).containsExactly("discover corner as Plane");
  }

  @Test
  void theDefaultRegionOverlapsAllButAnEmptyOne() throws RTIexception {
    tower.subscribing(PLANE, "Position");
    Actor near = join("near");
    watch(near, "Position", "X=99..100");
    Actor nowhere = join("nowhere");
    watch(nowhere, "Position");

    pilot.register(PLANE, "plain");
    launch(pilot, "placed", region(pilot, "X=0..1"));
    launch(pilot, "hidden", region(pilot));

    assertThat(tower.callbacks())
        .containsExactly("discover plain as Plane", "discover placed as Plane");
    assertThat(near.callbacks()).containsExactly("discover plain as Plane");
    assertThat(trafficTo(nowhere)).isZero();
  }

  @Test
  void anUnspecifiedDimensionTakesItsDefaultRange() throws RTIexception {
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    place(pilot, kite, "Radio", "X=0..10");
    pilot.callbacks();
    RegionHandle band = watch(tower, "Radio", "X=0..10", "Band=4..10");
    assertThat(tower.callbacks()).isEmpty();

    move(tower, band, "Band=3..4");
    pilot.update(kite, "Radio=hello");

    assertThat(tower.callbacks())
        .containsExactly("discover kite as Plane", "reflect kite Radio=hello");
  }

  @Test
  void aSubscriberMovesOnlyWhenItCommits() throws RTIexception {
    ObjectInstanceHandle kite = launch(pilot, "kite", region(pilot, "X=50..60"));
    RegionHandle region = watch(tower, "Position", "X=0..10");
    setRanges(tower, region, "X=50..51");
    pilot.update(kite, "Position=early");
    assertThat(tower.callbacks()).isEmpty();

    move(tower, region);
    pilot.update(kite, "Position=seen");
    assertThat(tower.callbacks())
        .containsExactly("discover kite as Plane", "reflect kite Position=seen");

    move(tower, region, "X=0..10");
    pilot.update(kite, "Position=late");
    assertThat(trafficTo(tower)).isEqualTo(2);
  }

  @Test
  void eachAttributeFollowsItsOwnRegionsAndComesOnce() throws RTIexception {
    watch(tower, "Position", "X=0..10");
    watch(tower, "Position", "X=5..15");
    watch(tower, "Radio", "X=0..10");
    ObjectInstanceHandle kite =
        pilot
            .rti()
            .registerObjectInstanceWithRegions(
                planes(pilot),
                pairs(
                    pilot,
                    "Position",
                    region(pilot, "X=5..6"),
                    region(pilot, "X=7..8"),
                    region(pilot, "X=90..91")));
    place(pilot, kite, "Radio", "X=50..60");
    String name = pilot.rti().getObjectInstanceName(kite);

    pilot.update(kite, "Position=here", "Radio=far", "Paint=red");

    assertThat(tower.callbacks())
        .containsExactly("discover " + name + " as Plane", "reflect " + name + " Position=here");
    assertThat(trafficTo(tower)).isEqualTo(2);
  }

  @Test
  void withoutItsLastRegionAnAttributeIsBackInTheDefaultOne() throws RTIexception {
    watch(tower, "Position", "X=0..10");
    RegionHandle first = region(pilot, "X=50..60");
    ObjectInstanceHandle kite = launch(pilot, "kite", first);
    RegionHandle second = place(pilot, kite, "Position", "X=70..80");
    pilot.rti().unassociateRegionsForUpdates(kite, pairs(pilot, "Position", first));
    pilot.rti().unassociateRegionsForUpdates(kite, pairs(pilot, "Position"));
    assertThat(tower.callbacks()).isEmpty();

    pilot.rti().unassociateRegionsForUpdates(kite, pairs(pilot, "Position", second));
    pilot.update(kite, "Position=anywhere");

    assertThat(tower.callbacks())
        .containsExactly("discover kite as Plane", "reflect kite Position=anywhere");
  }

  @Test
  void anAssociationWaitsForOwnershipAndIsLostWithIt() throws RTIexception {
    Actor copilot = publisher("copilot").subscribing(PLANE, "Paint");
    watch(tower, "Position", "X=0..10");
    RegionHandle far = region(pilot, "X=50..60");
    ObjectInstanceHandle kite = launch(pilot, "kite", far);
    copilot.callbacks();
    place(copilot, kite, "Position", "X=70..80");

    handOver(pilot, copilot, kite, "Position");
    copilot.update(kite, "Position=far");
    assertThat(trafficTo(tower)).isZero();
    pilot.rti().deleteRegion(far);

    handOver(copilot, pilot, kite, "Position");
    pilot.update(kite, "Position=anywhere");
    assertThat(tower.callbacks())
        .containsExactly("discover kite as Plane", "reflect kite Position=anywhere");
  }

  @Test
  void subscriptionsWithAndWithoutRegionsAreIndependent() throws RTIexception {
    ObjectInstanceHandle kite = launch(pilot, "kite", region(pilot, "X=0..10"));
    RegionHandle region = watch(tower.subscribing(PLANE, "Position"), "Position", "X=0..10");
    tower.rti().unsubscribeObjectClass(planes(tower));
    pilot.update(kite, "Position=one");
    assertThat(tower.callbacks())
        .containsExactly("discover kite as Plane", "reflect kite Position=one");

    tower
        .subscribing(PLANE, "Position")
        .rti()
        .unsubscribeObjectClassAttributesWithRegions(
            planes(tower), pairs(tower, "Position", region));
    pilot.update(kite, "Position=two");
    assertThat(tower.callbacks()).containsExactly("reflect kite Position=two");

    tower.rti().unsubscribeObjectClassAttributes(planes(tower), set(tower, "Position"));
    tower.rti().subscribeObjectClassAttributesWithRegions(planes(tower), pairs(tower, "Position"));
    pilot.update(kite, "Position=three");
    assertThat(trafficTo(tower)).isEqualTo(3);
  }

  @Test
  void aQueuedUpdateIsDroppedIfTheSubscriberHasMovedAway() throws RTIexception {
    ObjectInstanceHandle kite = launch(pilot, "kite", region(pilot, "X=0..10"));
    RegionHandle region = watch(tower, "Position", "X=0..10");
    tower.callbacks();
    tower.busy();
    pilot.update(kite, "Position=here").callbacks();

    move(tower, region, "X=10..20");

    assertThat(tower.callbacks()).isEmpty();
  }

  @Test
  void aRequestWithRegionsAsksOnlyForWhatOverlaps() throws RTIexception {
    launch(pilot, "near", region(pilot, "X=0..10"));
    launch(pilot, "far", region(pilot, "X=10..20"));
    pilot.register(PLANE, "plain");
    pilot.callbacks();
    RegionHandle region = region(tower, "X=9..10");

    tower
        .rti()
        .requestAttributeValueUpdateWithRegions(planes(tower), pairs(tower, "Position"), null);
    tower
        .rti()
        .requestAttributeValueUpdateWithRegions(
            planes(tower), pairs(tower, "Position", region), tag("where?"));
    tower.rti().deleteRegion(region);

    assertThat(pilot.callbacks())
        .containsExactly("provide near [Position] #where?", "provide plain [Position] #where?");
  }

  @Test
  void aLaterRequestWithRegionsFindsEachObjectWhereItThenIs() throws RTIexception {
    RegionHandle far = region(pilot, "X=10..20");
    ObjectInstanceHandle returning = launch(pilot, "returning", far);
    ObjectInstanceHandle leaving = pilot.register(PLANE, "leaving");
    ObjectInstanceHandle deleted = pilot.register(PLANE, "deleted");
    var here = pairs(tower, "Position", region(tower, "X=0..10"));
    tower.rti().requestAttributeValueUpdateWithRegions(planes(tower), here, null);
    assertThat(pilot.callbacks()).hasSize(2);

    pilot.rti().unassociateRegionsForUpdates(returning, pairs(pilot, "Position", far));
    pilot.rti().associateRegionsForUpdates(leaving, pairs(pilot, "Position", far));
    pilot.rti().deleteObjectInstance(deleted, null);
    pilot.register(PLANE, "new");
    pilot.callbacks();
    tower.rti().requestAttributeValueUpdateWithRegions(planes(tower), here, tag("now"));

    assertThat(pilot.callbacks())
        .containsExactly("provide returning [Position] #now", "provide new [Position] #now");
  }

  @Test
  void anInteractionReachesOnlyTheRegionsThatItOverlaps() throws RTIexception {
    RegionHandle region = region(tower, "X=10..20");
    InteractionClassHandle flare = interaction(tower, "Flare");
    tower.rti().subscribeInteractionClassWithRegions(flare, regions(tower, region));
    Actor everywhere = join("everywhere").takingPartIn("Flare");

    sendIn(pilot, "Flare", "far", region(pilot, "X=20..30"));
    sendIn(pilot, "Flare.Red", "near", region(pilot, "X=0..11"), region(pilot, "X=19..20"));
    sendIn(pilot, "Flare", "no regions");
    sendIn(pilot, "Flare", "no ranges", region(pilot));
    pilot.rti().sendInteraction(flare, pilot.text(flare, "plain"), null);
    assertThat(tower.callbacks()).containsExactly("receive near", "receive plain");
    assertThat(everywhere.callbacks())
        .containsExactly("receive far", "receive near", "receive plain");

    tower.rti().unsubscribeInteractionClassWithRegions(flare, regions(tower, region));
    sendIn(pilot, "Flare", "late", region(pilot, "X=10..20"));
    assertThat(trafficTo(tower)).isEqualTo(2);
  }

  @Test
  void aTimestampedInteractionKeepsTheRangesThatItWasSentWith() throws RTIexception {
    InteractionClassHandle flare = interaction(tower, "Flare");
    tower
        .constrained()
        .rti()
        .subscribeInteractionClassPassivelyWithRegions(
            flare, regions(tower, region(tower, "X=0..10")));
    RegionHandle region = region(pilot.regulating(1), "X=0..10");

    MessageRetractionReturn receipt =
        pilot
            .rti()
            .sendInteractionWithRegions(
                flare, pilot.text(flare, "near"), regions(pilot, region), tag("up"), pilot.time(5));
    move(pilot, region, "X=10..20");
    pilot
        .rti()
        .sendInteractionWithRegions(
            flare, pilot.text(flare, "far"), regions(pilot, region), null, pilot.time(4));
    pilot.rti().deleteRegion(region);
    pilot.at(9);

    assertThat(receipt.retractionHandleIsValid).isTrue();
    assertThat(tower.nextMessage(8).callbacks())
        .containsExactly("receive near #up at 5", granted(5));
  }
}

package org.tactusrti.conformance.links;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.testkit.Actor;

/** A sender on links picks the receivers that the FedExec would have picked. */
class LinkRoutingTest extends LinkStory {
  private Actor pilot;
  private Actor tower;

  @BeforeEach
  void twoJoin() throws RTIexception {
    pilot = publisher("pilot");
    tower = talker("tower");
  }

  private long leaseClock() {
    return pilot.endpoint().peers().leaseClock();
  }

  @Test
  void aSubscriptionHoldsOnceItHasReturned() throws RTIexception {
    Actor radar = join("radar");
    warmUp(pilot, "Chat", tower);
    pilot.chat("before");
    long before = leaseClock();

    radar.rti().subscribeInteractionClass(interaction(radar, "Chat"));
    assertThat(leaseClock()).as("no timer has fired").isEqualTo(before);
    pilot.chat("after");

    assertThat(heard(radar)).containsExactly("receive after");
    assertThat(heard(tower)).containsExactly("receive before", "receive after");
    assertThat(direct(pilot, tower)).isEqualTo(1);
  }

  @Test
  void aFrozenSenderDelaysASubscriptionOnlyUntilItsLeaseEnds() throws RTIexception {
    Actor radar = join("radar");
    warmUp(pilot, "Chat", tower);
    pilot.endpoint().inbound().held = packet -> true;
    long before = leaseClock();

    radar.rti().subscribeInteractionClass(interaction(radar, "Chat"));
    assertThat(Duration.ofNanos(leaseClock() - before))
        .isBetween(Duration.ofSeconds(1), Duration.ofMillis(1200));

    // It wakes, and sends before it has read of the change.
    pilot.chat("after");
    assertThat(heard(radar)).containsExactly("receive after");
    assertThat(heard(tower)).containsExactly("receive after");
    assertThat(direct(pilot, tower)).isZero();
  }

  @Test
  void aMovedRegionHoldsOnceItsCommitHasReturned() throws RTIexception {
    RegionHandle view = watch(tower, "Position", "X=50..60");
    tower.subscribing(PLANE, "Paint");
    ObjectInstanceHandle plane = launch(pilot, "Alpha", region(pilot, "X=0..10"));
    heard(tower);
    warmUp(pilot, plane, "Paint", tower);
    pilot.update(plane, "Position=far");

    move(tower, view, "X=5..15");
    pilot.update(plane, "Position=near");
    assertThat(heard(tower)).containsExactly("reflect Alpha Position=near");

    warmUp(pilot, plane, "Paint", tower);
    pilot.update(plane, "Position=nearer");
    assertThat(heard(tower)).containsExactly("reflect Alpha Position=nearer");
    move(tower, view, "X=50..60");
    pilot.update(plane, "Position=gone");
    assertThat(heard(tower)).isEmpty();
    assertThat(direct(pilot, tower)).isEqualTo(1);
  }

  @Test
  void aSendersOwnRegionHoldsAtOnce() throws RTIexception {
    watch(tower, "Position", "X=0..10");
    RegionHandle near = region(pilot, "X=0..10");
    RegionHandle far = region(pilot, "X=50..60");
    ObjectInstanceHandle plane = launch(pilot, "Alpha", far);
    pilot.rti().associateRegionsForUpdates(plane, pairs(pilot, "Position", near));
    heard(tower);
    warmUp(pilot, plane, "Position", tower);

    pilot.update(plane, "Position=near");
    pilot.rti().unassociateRegionsForUpdates(plane, pairs(pilot, "Position", near));
    pilot.update(plane, "Position=far");

    assertThat(heard(tower)).containsExactly("reflect Alpha Position=near");
    assertThat(direct(pilot, tower)).isEqualTo(1);
  }

  private RegionHandle listen(Actor actor, String range) throws RTIexception {
    RegionHandle region = region(actor, range);
    actor
        .rti()
        .subscribeInteractionClassWithRegions(interaction(actor, "Hail"), regions(actor, region));
    return region;
  }

  @Test
  void anInteractionGoesOnlyWhereItsRegionsReach() throws RTIexception {
    Actor radar = join("radar");
    RegionHandle moved = listen(tower, "X=0..10");
    listen(radar, "X=20..30");
    RegionHandle west = region(pilot, "X=5..6");
    RegionHandle east = region(pilot, "X=29..40");
    RegionHandle between = region(pilot, "X=10..20");
    warmUp(pilot, "Hail", tower, radar);

    sendIn(pilot, "Hail", "west", west);
    sendIn(pilot, "Hail", "east", east);
    sendIn(pilot, "Hail", "both", west, east);
    sendIn(pilot, "Hail", "neither", between);
    move(tower, moved, "X=0..11");
    sendIn(pilot, "Hail", "between", between);

    assertThat(heard(tower)).containsExactly("receive west", "receive both", "receive between");
    assertThat(heard(radar)).containsExactly("receive east", "receive both");
    assertThat(List.of(direct(pilot, tower), direct(pilot, radar))).containsOnly(2L);
  }

  @Test
  void eachReceiverIsSentOnlyTheAttributesThatItWants() throws RTIexception {
    Actor radar = join("radar").subscribing(PLANE, "Paint", "Radio");
    tower.subscribing(PLANE, "Paint");
    ObjectInstanceHandle plane = plane(pilot, "Alpha", tower, radar);
    warmUp(pilot, plane, "Paint", tower, radar);
    List<Integer> sizes = new ArrayList<>();
    links.route(pilot, tower).held = packet -> !sizes.add(packet.size());
    String speech = "x".repeat(2000);

    pilot.update(plane, "Paint=red", "Radio=" + speech).update(plane, "Radio=over");

    assertThat(heard(tower)).containsExactly("reflect Alpha Paint=red");
    assertThat(String.join("\n", heard(radar)))
        .contains("Paint=red", "Radio=" + speech)
        .endsWith("reflect Alpha Radio=over");
    assertThat(direct(pilot, tower)).isEqualTo(1);
    assertThat(sizes).isNotEmpty().allMatch(size -> size < speech.length());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void bestEffortMessagesAreDatagramsOnlyBetweenHosts(boolean oneHost) throws RTIexception {
    tower.endpoint().peers().host = oneHost ? 0 : 1;
    tower.subscribing(PLANE, "Paint", "Smoke");
    ObjectInstanceHandle plane = plane(pilot, "Alpha", tower);
    warmUp(pilot, plane, "Paint", tower);

    pilot.update(plane, "Smoke=white");
    network.drain();
    network.loseDatagrams(1);
    pilot.update(plane, "Smoke=black").update(plane, "Paint=red");

    assertThat(heard(tower))
        .map(line -> line.replace("reflect Alpha ", ""))
        .isEqualTo(
            oneHost
                ? List.of("Smoke=white", "Smoke=black", "Paint=red")
                : List.of("Smoke=white", "Paint=red"));
    assertThat(direct(pilot, tower)).isEqualTo(oneHost ? 3 : 2);
  }
}

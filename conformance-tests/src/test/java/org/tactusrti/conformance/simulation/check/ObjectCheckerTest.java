package org.tactusrti.conformance.simulation.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.simulation.check.ObservedFederate.Standing;

/** Each story starts from a right history, and goes on with one that no RTI may produce. */
class ObjectCheckerTest {
  private static final List<String> POSITION = List.of("Position");
  private static final List<String> WHOLE = List.of(SeaModel.WHOLE);

  private final ObjectChecker checker = new ObjectChecker();
  private final ObservedFederate ship = checker.joined("ship");
  private final ObservedFederate radar = checker.joined("radar");

  @BeforeEach
  void theRadarSeesTheShip() {
    ship.published("Craft", POSITION);
    ship.committed(1, box(0, 10));
    checker.registered(ship, "Ark", "Craft");
    ship.associated("Ark", POSITION, List.of(1));
    radar.committed(2, box(9, 20));
    radar.subscribed("Craft", POSITION, List.of(2), true);
    checker.discovered(radar, "Ark", "Craft");
    radar.advisedOfScope("Ark", POSITION, true);
    ship.advisedOfUpdates("Ark", POSITION, true);
    ship.advisedOfClass("Craft", true);
    checker.atRest();
  }

  private static RegionRanges box(int lower, int upper) {
    return new RegionRanges(Map.of("X", new RegionRanges.Span(lower, upper)));
  }

  private static void fails(Runnable step, String verdict) {
    assertThatThrownBy(step::run).isInstanceOf(AssertionError.class).hasMessage(verdict);
  }

  @Test
  void twoOwners() {
    radar.moved("Ark", POSITION, Standing.NONE::equals, Standing.ACQUIRING);

    fails(
        () -> checker.acquired(radar, "Ark", POSITION),
        "Ark:Position has two owners: ship and radar");
  }

  @Test
  void anAcquisitionThatNobodyAskedFor() {
    fails(
        () -> checker.acquired(radar, "Ark", List.of("Flag")),
        "radar cannot go from NONE to OWNING with Ark:Flag");
  }

  @Test
  void ownershipThatWasNeverAnnounced() {
    fails(
        () -> checker.saysItOwns(radar, NamedAttribute.all("Ark", POSITION)),
        "radar owns [Ark:Position] instead of []");
  }

  @Test
  void aClaimToWhatNobodyOwnsLeftPending() {
    radar.moved("Ark", List.of("Flag"), Standing.NONE::equals, Standing.WILLING);

    fails(checker::atRest, "radar is left WILLING Ark:Flag, whose owner is NONE");
  }

  @Test
  void aClaimOfWhichTheOwnerNeverHears() {
    radar.moved("Ark", POSITION, Standing.NONE::equals, Standing.ACQUIRING);

    fails(checker::atRest, "radar is left ACQUIRING Ark:Position, whose owner is OWNING");
  }

  @Test
  void aWrongAnswerToAQuery() {
    NamedAttribute position = new NamedAttribute("Ark", "Position");
    checker.probe();
    checker.queried(radar, position);

    fails(
        () -> checker.toldOwner(radar, position, "nobody"),
        "radar should not get owner of Ark:Position: nobody");
  }

  @Test
  void scopeBetweenRegionsThatOnlyTouch() {
    radar.committed(2, box(10, 20));
    ship.advisedOfUpdates("Ark", POSITION, false);

    fails(checker::atRest, "radar has in scope [Ark:Position] instead of []");
  }

  @Test
  void scopeOutsideADefaultRange() {
    radar.committed(
        2,
        new RegionRanges(
            Map.of("X", new RegionRanges.Span(0, 10), "Z", new RegionRanges.Span(24, 30))));

    fails(checker::atRest, "radar has in scope [Ark:Position] instead of []");
  }

  @Test
  void relevanceForAPassiveSubscriber() {
    radar.subscribed("Craft", POSITION, List.of(2), false);

    fails(checker::atRest, "ship is advised to update [Ark:Position] instead of []");
    ship.advisedOfUpdates("Ark", POSITION, false);
    fails(checker::atRest, "ship is advised to produce [Craft] instead of []");
  }

  @Test
  void aMissingDiscovery() {
    checker.registered(ship, "Argo", "Craft");

    fails(checker::atRest, "radar should have discovered Argo");
  }

  @Test
  void aDiscoveryOutOfScope() {
    ship.committed(3, box(30, 40));
    checker.called();
    checker.registered(ship, "Argo", "Craft");
    ship.associated("Argo", POSITION, List.of(3));
    checker.discovered(radar, "Argo", "Craft");

    fails(checker::atRest, "radar should not have discovered Argo");
  }

  @Test
  void aSecondDiscovery() {
    fails(() -> checker.discovered(radar, "Ark", "Craft"), "radar discovers Ark twice");
  }

  @Test
  void aRemovalWithoutADeleteAndADeleteWithoutARemoval() {
    fails(
        () -> checker.removed(radar, "Ark"),
        "radar removes Ark, which is unknown or which nobody deleted");
    checker.deleted(ship, "Ark");
    fails(checker::atRest, "radar still knows the deleted Ark");
  }

  @Test
  void aLostUpdateAndARepeatedOne() {
    checker.probe();
    checker.updated(ship, "Ark", POSITION, 1);

    fails(checker::atRest, "never delivered: [radar Ark:Position #1]");
    checker.reflected(radar, "Ark", POSITION, 1);
    fails(
        () -> checker.reflected(radar, "Ark", POSITION, 1), "radar should not get Ark:Position #1");
  }

  @Test
  void anInteractionFromOutsideTheRegion() {
    ship.committed(3, box(20, 30));
    radar.subscribed("Signal", WHOLE, List.of(2), true);
    checker.probe();
    checker.sent(ship, "Signal.Ping", List.of(3), 1);

    fails(() -> checker.received(radar, "Signal", 1), "radar should not get Signal #1");
  }

  @Test
  void anUpdateThatMissesARegionJustMovedIntoItsWay() {
    radar.committed(2, box(30, 40));
    checker.updated(ship, "Ark", POSITION, 1);
    fails(
        () -> checker.reflected(radar, "Ark", POSITION, 1), "radar should not get Position of #1");

    radar.committed(2, box(0, 40));
    checker.updated(ship, "Ark", POSITION, 2);
    fails(checker::atRest, "radar never gets Position of #2");
  }

  @Test
  void aCrashThatLosesOtherThanTheLastMessages() {
    radar.subscribed("Signal", WHOLE, List.of(2), true);
    checker.sent(ship, "Signal", List.of(), 1);
    checker.sent(ship, "Signal", List.of(), 2);
    checker.crashed(ship);

    fails(() -> checker.received(radar, "Signal", 2), "radar gets #2 without #1");
  }

  @Test
  void aCopyGoesBackToWhereItWasMade() {
    ObjectChecker saved = checker.copy();
    checker.deleted(ship, "Ark");

    fails(
        () -> saved.removed(saved.view("radar"), "Ark"),
        "radar removes Ark, which is unknown or which nobody deleted");
    assertThat(saved.view("ship").objects()).containsExactly("Ark");
  }
}

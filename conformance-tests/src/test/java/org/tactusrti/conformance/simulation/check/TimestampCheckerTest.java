package org.tactusrti.conformance.simulation.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.simulation.check.ObservedFederate.Standing;
import org.tactusrti.testkit.check.AdvanceService;

/** Each story starts from a right history, and goes on with one that no RTI may produce. */
class TimestampCheckerTest {
  private static final List<String> POSITION = List.of("Position");
  private static final List<Integer> EVERYWHERE = List.of(ObservedFederate.DEFAULT_REGION);

  private final ObjectChecker checker = new ObjectChecker();
  private final TimestampChecker timestamps = checker.timestamps();
  private final ObservedFederate ship = checker.joined("ship");
  private final ObservedFederate radar = constrained("radar");

  @BeforeEach
  void theRadarSeesTheShip() {
    ship.clock.askedToRegulate(1);
    timestamps.regulationEnabled(ship, 0);
    ship.published("Craft", POSITION);
    checker.registered(ship, "Ark", "Craft");
    radar.subscribed("Craft", POSITION, EVERYWHERE, false);
    checker.discovered(radar, "Ark", "Craft");
    radar.advisedOfScope("Ark", POSITION, true);
    checker.atRest();
  }

  private ObservedFederate constrained(String name) {
    ObservedFederate view = checker.joined(name);
    view.clock.askedForConstraint();
    timestamps.constraintEnabled(view, 0);
    return view;
  }

  private void advance(ObservedFederate view, double time) {
    timestamps.requested(view, AdvanceService.TAR, time);
    timestamps.granted(view, time);
  }

  private void flushADeleteAtTwenty() {
    timestamps.deleted(ship, "Ark", 1, 20);
    timestamps.requested(radar, AdvanceService.FQR, 0);
    timestamps.removed(radar, 1, 20, true);
    timestamps.granted(radar, 0);
  }

  private static void fails(Runnable step, String verdict) {
    assertThatThrownBy(step::run).isInstanceOf(AssertionError.class).hasMessage(verdict);
  }

  @Test
  void anUpdateLostBehindAFlushedDelete() {
    flushADeleteAtTwenty();
    timestamps.updated(ship, "Ark", POSITION, 2, 10);

    assertThatThrownBy(() -> advance(radar, 15))
        .hasMessageEndingWith("without Position of the update #2 of Ark at 10.0");
  }

  @Test
  void anObjectIsKnownUntilTheTimeOfAFlushedDelete() {
    flushADeleteAtTwenty();

    advance(radar, 19);
    assertThat(radar.objects()).containsExactly("Ark");
    advance(radar, 20);
    assertThat(radar.latelyForgotten()).containsExactly("Ark");
  }

  @Test
  void aFlushThatLeavesAnUpdateQueued() {
    timestamps.updated(ship, "Ark", POSITION, 1, 10);
    timestamps.allQueued();
    timestamps.requested(radar, AdvanceService.FQR, 0);

    fails(
        () -> timestamps.granted(radar, 0),
        "radar ends a flush without Position of the update #1 of Ark at 10.0");
  }

  @Test
  void aGrantBeyondADeleteThatNeverCame() {
    timestamps.deleted(ship, "Ark", 1, 20);

    assertThatThrownBy(() -> advance(radar, 20))
        .hasMessageEndingWith("without the delete #1 of Ark at 20.0");
  }

  @Test
  void aLateSubscriberLeftWithoutItsDiscovery() {
    timestamps.deleted(ship, "Ark", 1, 1000);
    constrained("late").subscribed("Craft", POSITION, EVERYWHERE, false);

    fails(checker::atRest, "late should have discovered Ark");
  }

  @Test
  void aDiscoveryAfterTheTimeOfTheDelete() {
    timestamps.deleted(ship, "Ark", 1, 20);
    ObservedFederate late = constrained("late");
    advance(late, 20);
    checker.atRest();
    late.subscribed("Craft", POSITION, EVERYWHERE, false);

    fails(
        () -> checker.discovered(late, "Ark", "Craft"),
        "late discovers the object after the delete #1 of Ark at 20.0");
  }

  @Test
  void anAttributeThatARetractionDoesNotGiveBack() {
    radar.published("Craft", List.of("Flag"));
    radar.moved("Ark", List.of("Flag"), Standing.NONE::equals, Standing.OWNING);
    flushADeleteAtTwenty();
    timestamps.stoppedBeingConstrained(radar);
    timestamps.retracted(timestamps.retractable(ship).get(0));
    timestamps.askedToRetract(radar, 1);

    fails(() -> checker.saysItOwns(radar, List.of()), "radar owns [] instead of [Ark:Flag]");
  }

  @Test
  void aRetractionThatIsNeverPassedOn() {
    flushADeleteAtTwenty();
    timestamps.retracted(timestamps.retractable(ship).get(0));

    fails(checker::atRest, "radar is never asked to retract the delete #1 of Ark at 20.0");
  }

  @Test
  void aMessageOutOfOrder() {
    timestamps.updated(ship, "Ark", List.of("Wake"), 1, 5);
    timestamps.updated(ship, "Ark", List.of("Wake"), 2, 6);
    timestamps.requested(radar, AdvanceService.TAR, 9);
    timestamps.reflected(radar, List.of("Wake"), 2, 6, true);

    assertThatThrownBy(() -> timestamps.reflected(radar, List.of("Wake"), 1, 5, true))
        .hasMessageStartingWith("radar gets the update #1 of Ark at 5.0 in its past");
  }
}

package org.tactusrti.conformance.object;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.PilotAndTowerStory;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.testkit.Actor;

class UpdateRateTest extends PilotAndTowerStory {

  @Test
  void bestEffortUpdatesAreThinnedToEachSubscribersRate() throws RTIexception {
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    Actor fast = join("fast");
    tower.rti().subscribeObjectClassAttributes(planes(tower), set(tower, "Smoke"), "Slow");
    fast.rti().subscribeObjectClassAttributes(planes(fast), set(fast, "Smoke"), "Fast");
    tower.callbacks();
    fast.callbacks();

    for (int half = 0; half < 4; half++) {
      pilot.update(kite, "Smoke=" + half).callbacks();
      federation.network().elapse(Duration.ofMillis(500));
    }

    assertThat(tower.callbacks())
        .containsExactly(
            "reflect kite Smoke=0 via HLAbestEffort", "reflect kite Smoke=2 via HLAbestEffort");
    assertThat(fast.callbacks()).hasSize(4);
  }

  @Test
  void reliableUpdatesAreNeverThinned() throws RTIexception {
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    tower.rti().subscribeObjectClassAttributes(planes(tower), set(tower, "Paint"), "Slow");

    pilot.update(kite, "Paint=red").update(kite, "Paint=blue");

    assertThat(tower.callbacks())
        .containsExactly(
            "discover kite as Plane", "reflect kite Paint=red", "reflect kite Paint=blue");
  }

  @Test
  void eachObjectHasItsOwnAllowanceAndANewSubscriptionReplacesTheRate() throws RTIexception {
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    ObjectInstanceHandle dart = pilot.register(PLANE, "dart");
    tower.rti().subscribeObjectClassAttributes(planes(tower), set(tower, "Smoke"), "Slow");
    tower.callbacks();
    pilot.update(kite, "Smoke=1").update(dart, "Smoke=2").update(kite, "Smoke=3");
    assertThat(tower.callbacks())
        .containsExactly(
            "reflect kite Smoke=1 via HLAbestEffort", "reflect dart Smoke=2 via HLAbestEffort");

    tower.rti().subscribeObjectClassAttributes(planes(tower), set(tower, "Smoke"), "HLAdefault");
    pilot.update(kite, "Smoke=4");

    assertThat(tower.callbacks()).containsExactly("reflect kite Smoke=4 via HLAbestEffort");
  }

  @Test
  void ratesAreQueriedByNameAndByAttribute() throws RTIexception {
    RTIambassador rti = pilot.rti();
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    AttributeHandle smoke = attribute(pilot, "Smoke");
    assertThat(rti.getUpdateRateValue("Fast")).isEqualTo(10);
    assertThat(rti.getUpdateRateValue("HLAdefault")).isZero();
    assertThat(rti.getUpdateRateValueForAttribute(kite, smoke)).isZero();

    tower.rti().subscribeObjectClassAttributes(planes(tower), set(tower, "Smoke"), "Fast");

    assertThat(rti.getUpdateRateValueForAttribute(kite, smoke)).isEqualTo(10);
    assertRefused(InvalidUpdateRateDesignator.class, () -> rti.getUpdateRateValue("Never"));
    assertRefused(
        InvalidUpdateRateDesignator.class,
        () -> rti.subscribeObjectClassAttributes(planes(pilot), set(pilot, "Smoke"), "Never"));
    assertRefused(
        ObjectInstanceNotKnown.class,
        () -> rti.getUpdateRateValueForAttribute(new ObjectInstanceId(77), smoke));
    assertRefused(
        AttributeNotDefined.class,
        () -> rti.getUpdateRateValueForAttribute(kite, attribute(pilot, "Thrust")));
  }
}

package org.tactusrti.conformance.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.tactusrti.testkit.Actor;

/** Scope advisories and the reflections from a link agree. */
class LinkScopeTest extends LinkStory {
  @Test
  void nothingIsReflectedWhileItIsSaidToBeOutOfScope() throws RTIexception {
    Actor pilot = publisher("pilot");
    Actor tower = talker("tower");
    tower.rti().enableAttributeScopeAdvisorySwitch();
    RegionHandle view = watch(tower, "Position", "X=0..10");
    ObjectInstanceHandle plane = launch(pilot, "Alpha", region(pilot, "X=0..10"));
    warmUp(pilot, plane, "Position", tower);
    heard(tower);

    // The pilot sends by its old route while the first move waits for it.
    pilot.endpoint().inbound().held = packet -> true;
    network.schedule(
        Duration.ofMillis(10),
        () ->
            assertThatCode(() -> pilot.update(plane, "Position=stale")).doesNotThrowAnyException());
    move(tower, view, "X=50..60");
    move(tower, view, "X=0..10");

    assertThat(heard(tower))
        .containsExactly(
            "attributesOutOfScope Alpha [Position]", "attributesInScope Alpha [Position]");
    assertThat(direct(pilot, tower)).isEqualTo(1);

    pilot.endpoint().inbound().held = packet -> false;
    warmUp(pilot, plane, "Position", tower);
    pilot.update(plane, "Position=fresh");
    assertThat(heard(tower)).containsExactly("reflect Alpha Position=fresh");
    assertThat(direct(pilot, tower)).isEqualTo(1);
  }
}

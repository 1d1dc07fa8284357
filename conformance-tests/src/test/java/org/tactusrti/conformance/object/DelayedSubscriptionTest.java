package org.tactusrti.conformance.object;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.granted;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.SkyStory;
import org.tactusrti.testkit.Actor;

class DelayedSubscriptionTest extends SkyStory {
  private Actor pilot;
  private Actor tower;

  DelayedSubscriptionTest() {
    super("delay");
  }

  @BeforeEach
  void joinBoth() throws RTIexception {
    pilot = publisher("pilot");
    tower = join("tower");
  }

  @Test
  void aSubscriptionMadeAfterTheSendingAndBeforeTheDeliveryCounts() throws RTIexception {
    ObjectInstanceHandle kite = launch(pilot.regulating(1), "kite", region(pilot, "X=50..60"));
    tower.constrained().subscribing(PLANE, "Paint").callbacks();
    RegionHandle region = watch(tower, "Position", "X=0..10");
    pilot.send("Flare", "missed", 2).update(kite, 3, "Position=missed");
    pilot.send("Flare", "seen", 6).update(kite, 7, "Position=seen").at(9);
    assertThat(tower.nextMessage(5).callbacks()).containsExactly(granted(5));

    tower.takingPartIn("Flare");
    move(tower, region, "X=50..51");

    assertThat(tower.advanceTo(8).callbacks())
        .containsExactly("receive seen at 6", "reflect kite Position=seen at 7", granted(8));
  }

  @Test
  void whatIsStillUnwantedAtItsTurnIsDropped() throws RTIexception {
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    pilot.chat("unheard").update(kite, "Paint=unseen");
    assertThat(tower.callbacks()).isEmpty();

    tower.subscribing(PLANE, "Paint");
    pilot.update(kite, "Paint=red", "Radio=unheard");

    assertThat(tower.callbacks())
        .containsExactly("discover kite as Plane", "reflect kite Paint=red");
  }
}

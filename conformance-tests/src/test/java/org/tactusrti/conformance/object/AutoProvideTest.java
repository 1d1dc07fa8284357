package org.tactusrti.conformance.object;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.conformance.fixture.SkyStory;
import org.tactusrti.testkit.Actor;

class AutoProvideTest extends SkyStory {
  private Actor pilot;
  private Actor tower;

  AutoProvideTest() {
    super("auto-provide");
  }

  @BeforeEach
  void joinBoth() throws RTIexception {
    pilot = publisher("pilot");
    tower = join("tower");
  }

  @Test
  void anOwnerIsAskedForWhatComesIntoScope() throws RTIexception {
    ObjectInstanceHandle kite = pilot.register(PLANE, "kite");
    place(pilot, kite, "Position", "X=50..60");
    assertThat(pilot.callbacks()).isEmpty();

    RegionHandle region = watch(tower, "Position", "X=0..10");
    tower.subscribing(PLANE, "Paint");
    assertThat(pilot.callbacks()).containsExactly("provide kite [Paint]");

    move(tower, region, "X=50..51");
    assertThat(pilot.callbacks()).containsExactly("provide kite [Position]");
  }

  @Test
  void aNewObjectIsAskedForOnceForAllItsSubscribers() throws RTIexception {
    tower.subscribing(PLANE, "Paint");
    join("other").subscribing(PLANE, "Paint", "Radio");

    pilot.register(PLANE, "kite");

    assertThat(pilot.callbacks()).containsExactly("provide kite [Paint, Radio]");
  }
}

package org.tactusrti.conformance.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.BeforeEach;
import org.tactusrti.conformance.fixture.SkyStory;
import org.tactusrti.testkit.Actor;

/** The pilot's kite, known to a copilot who could own it and to a tower that could not. */
abstract class OwnershipStory extends SkyStory {
  Actor pilot;
  Actor copilot;
  Actor tower;
  ObjectInstanceHandle kite;

  @BeforeEach
  void registerAndDiscover() throws RTIexception {
    pilot = publisher("pilot").subscribing(PLANE, "Paint");
    copilot = publisher("copilot").subscribing(PLANE, "Paint");
    tower = join("tower").subscribing(PLANE, "Paint");
    kite = pilot.register(PLANE, "kite");
    assertThat(copilot.callbacks()).containsExactly("discover kite as Plane");
    assertThat(tower.callbacks()).containsExactly("discover kite as Plane");
  }
}

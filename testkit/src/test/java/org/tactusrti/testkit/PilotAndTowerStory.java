package org.tactusrti.testkit;

import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.BeforeEach;

/** A pilot who publishes everything, and a tower that has declared nothing. */
abstract class PilotAndTowerStory extends SkyStory {
  Actor pilot;
  Actor tower;

  @BeforeEach
  void joinBoth() throws RTIexception {
    pilot = publisher("pilot");
    tower = join("tower");
  }
}

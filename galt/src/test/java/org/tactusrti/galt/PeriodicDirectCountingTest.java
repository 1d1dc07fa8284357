package org.tactusrti.galt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.galt.ModelFederate.Route;

class PeriodicDirectCountingTest extends DirectCountingContract {
  PeriodicDirectCountingTest() {
    super(new PeriodicMattern());
  }

  @Test
  void anUnconstrainedMemberGetsAGaltThoughItsLinkNeverEmpties() {
    ModelFederate logger = federation.join();
    ModelNetwork.Lane link = logger.linkFrom(pilot);
    link.stalled = true;
    pilot.send(Route.DIRECT, 3, List.of(logger));
    logger.queryLits();

    for (int i = 0; i < 10; i++) {
      pilot.send(Route.DIRECT, 3, List.of(logger));
      pilot.report();
      run();
      link.transfers.remove().arrival().run();
    }

    assertThat(logger.openQueries).isZero();
  }
}

package org.tactusrti.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpeedUpBenchTest {
  @Test
  void onSimulatedCoresOptimismGainsAndMoreSoWithFewerReferrals() {
    SpeedUpBench.Simulated apart = SpeedUpBench.simulate(4, 100, 0, 100);
    assertThat(apart.optimistic())
        .isBetween(3.0, 4.0)
        .isGreaterThan(SpeedUpBench.simulate(4, 100, 0.4, 100).optimistic());
    assertThat(apart.conservative()).isBetween(0.5, 1.0);
  }
}

package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpinPolicyTest {
  private final SpinPolicy policy = new SpinPolicy(2);

  @Test
  void oneProcessorNeverSpins() {
    assertThat(spins(new SpinPolicy(1), 100, true)).isZero();
  }

  @Test
  void spinsThatPayGoOn() {
    assertThat(spins(policy, 100, true)).isEqualTo(100);
  }

  @Test
  void wastedSpinsBecomeRareAndComeBackWhenTheyPayAgain() {
    assertThat(spins(policy, 10 * SpinPolicy.MOST_SKIPPED, false)).isBetween(10, 25);

    spins(policy, SpinPolicy.MOST_SKIPPED, true);
    assertThat(spins(policy, 100, true)).isEqualTo(100);
  }

  private static int spins(SpinPolicy policy, int waits, boolean pay) {
    int spins = 0;
    for (int i = 0; i < waits; i++) {
      if (policy.begin()) {
        spins++;
        if (pay) {
          policy.paid();
        } else {
          policy.wasted();
        }
      }
    }
    return spins;
  }
}

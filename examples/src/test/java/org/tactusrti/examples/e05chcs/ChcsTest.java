package org.tactusrti.examples.e05chcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Simulator;

class ChcsTest {
  private static double sum(Outcome outcome, String result) {
    return outcome.results().entrySet().stream()
        .filter(each -> each.getKey().endsWith(result))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  @Test
  void everyoneWhoFallsIllIsTreatedOnce() {
    Outcome outcome = Simulator.of(new Chcs(new Chcs.Parameters())).run();
    assertThat(
            outcome.results().keySet().stream()
                .map(name -> name.substring(0, name.lastIndexOf('.')))
                .distinct())
        .as("atomic models")
        .hasSize(150);
    assertThat(sum(outcome, ".treated"))
        .isEqualTo(sum(outcome, ".ill"))
        .isCloseTo(75 * 200 / 2.5, within(300.0));
  }

  @Test
  void withFullReferralOnlyTheTopTreats() {
    Outcome outcome = Simulator.of(new Chcs(new Chcs.Parameters(1, 20, 0))).run();
    assertThat(outcome.result("hospital.treated")).isPositive().isEqualTo(sum(outcome, ".ill"));
  }
}

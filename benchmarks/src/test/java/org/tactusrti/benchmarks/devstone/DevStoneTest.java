package org.tactusrti.benchmarks.devstone;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevStoneTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "1, 4", "4, 1", "2, 2", "3, 7", "7, 3", "10, 10"})
  void countsFollowTheFormulas(int width, int depth) {
    long a = width - 1L;
    long b = depth - 1L;
    long chained = a * b * (a + 1) / 2 + 1;
    long perLevel = a * (a + 3) / 2;

    assertCounts(new DevStone(Topology.LI, width, depth), a * b + 1, a * b + 1);
    assertCounts(new DevStone(Topology.HI, width, depth), a * b + 1, chained);
    assertCounts(new DevStone(Topology.HO, width, depth), a * b + 1, chained);
    assertCounts(
        new DevStone(Topology.HOmod, width, depth),
        b * perLevel + 1,
        1 + a * a * b + (b + a * b * (b - 1) / 2) * perLevel);
  }

  @Test
  void hoModTenByTenHasTheKnownCounts() {
    assertCounts(new DevStone(Topology.HOmod, 10, 10), 487, 18_712);
  }

  @Test
  void depthNeedsNoStack() {
    assertCounts(new DevStone(Topology.LI, 2, 20_000), 20_000, 20_000);
  }

  private static void assertCounts(DevStone model, long atomicModels, long transitions) {
    DevStone.Run run = model.run();
    assertThat(run.atomicModels()).as("atomic models of %s", model).isEqualTo(atomicModels);
    assertThat(run.transitions()).as("transitions of %s", model).isEqualTo(transitions);
  }
}

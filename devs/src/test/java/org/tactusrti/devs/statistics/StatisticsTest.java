package org.tactusrti.devs.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.RandomStream;
import org.tactusrti.devs.Simulator;

class StatisticsTest {
  @Test
  void aTallyKeepsItsPrecisionUnderALargeOffset() {
    Tally tally = new Tally();
    DoubleStream.of(4, 7, 13, 16).forEach(value -> tally.add(1e9 + value));
    assertThat(tally.count()).isEqualTo(4);
    assertThat(new double[] {tally.mean(), tally.variance(), tally.min(), tally.max()})
        .containsExactly(1e9 + 10, 30, 1e9 + 4, 1e9 + 16);
  }

  @Test
  void anIntervalUsesStudentsT() {
    Tally tally = new Tally();
    DoubleStream.of(1, 2, 3, 4, 5).forEach(tally::add);
    ConfidenceInterval interval = tally.interval(0.95);
    assertThat(interval.low()).isCloseTo(3 - 2.776445 * Math.sqrt(0.5), within(1e-5));
    assertThat(interval.high()).isCloseTo(3 + 2.776445 * Math.sqrt(0.5), within(1e-5));
    assertThatThrownBy(() -> tally.interval(95)).hasMessageContaining("between 0 and 1");
  }

  @Test
  void tooFewObservationsClaimNothing() {
    Tally tally = new Tally();
    assertThat(tally.mean()).isNaN();
    assertThat(new BatchMeans().interval(0.9).halfWidth()).isInfinite();
    tally.add(3);
    assertThat(tally.variance()).isNaN();
    assertThat(tally.interval(0.9)).isEqualTo(new ConfidenceInterval(3, Double.POSITIVE_INFINITY));
    assertThatThrownBy(() -> tally.add(Double.NaN)).hasMessageContaining("must be finite");
  }

  @Test
  void aTimeAverageWeighsByDuration() {
    TimeAverage average = new TimeAverage();
    average.set(1, 4);
    average.set(3, 2);
    assertThat(average.mean(4)).isEqualTo(2.5);
    average.reset(5);
    assertThat(average.mean(5)).isEqualTo(2);
    average.set(6, 0);
    assertThat(average.mean(9)).isEqualTo(0.5);
    assertThatThrownBy(() -> average.set(5, 1)).hasMessageContaining("reached time 6.0");
  }

  @Test
  void batchMeansCoverTheMeanOfCorrelatedOutputWhereATallyDoesNot() {
    int byBatches = 0;
    int byTally = 0;
    for (int seed = 0; seed < 200; seed++) {
      RandomStream random = new RandomStream(seed, "autoregression");
      BatchMeans batches = new BatchMeans();
      Tally tally = new Tally();
      double value = 0;
      for (int i = 0; i < 10_000; i++) {
        value = 0.9 * value + random.uniform(-1, 1);
        batches.add(value);
        tally.add(value);
      }
      assertThat(batches.mean()).isEqualTo(tally.mean());
      assertThat(batches.batchSize()).isEqualTo(256);
      byBatches += batches.interval(0.9).contains(0) ? 1 : 0;
      byTally += tally.interval(0.9).contains(0) ? 1 : 0;
    }
    assertThat(byBatches).isBetween(168, 192);
    assertThat(byTally).isLessThan(90);
  }

  private static final class Draw extends Atomic {
    @Override
    protected void finish() {
      report("uniform", random().uniform(0, 1));
      report("end", now());
      if (random().chance(0.5)) {
        report("sometimes", 1);
      }
    }
  }

  @Test
  void replicationsGiveAnIntervalForEachResult() {
    var intervals = Replications.run(Draw::new, 1, 400, 7).intervals(0.95);
    assertThat(intervals.get("Draw.end")).isEqualTo(new ConfidenceInterval(7, 0));
    assertThat(intervals.get("Draw.uniform").mean()).isCloseTo(0.5, within(0.05));
    assertThat(intervals.get("Draw.uniform").halfWidth())
        .isCloseTo(1.966 / Math.sqrt(12 * 400), within(0.002));
    assertThat(intervals.get("Draw.sometimes").mean()).isNaN();
  }

  @Test
  void replicationsRepeatAndNeighbouringSeedsShareNoRun() {
    Replications replications = Replications.run(Draw::new, 1, 5, 7);
    Replications.Run third = replications.runs().get(2);
    assertThat(Simulator.of(new Draw()).seed(third.seed()).run(7)).isEqualTo(third.outcome());
    assertThat(replications.runs())
        .isEqualTo(Replications.run(Draw::new, 1, 5, 7).runs())
        .doesNotContainAnyElementsOf(Replications.run(Draw::new, 2, 5, 7).runs());
    assertThatThrownBy(() -> replications.interval("uniform", 0.9))
        .hasMessageContaining("Draw.uniform");
    assertThatThrownBy(() -> Replications.run(Draw::new, 1, 1, 7))
        .hasMessageContaining("at least 2");
  }
}

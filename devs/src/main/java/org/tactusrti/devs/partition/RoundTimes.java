package org.tactusrti.devs.partition;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds each model's time per transition, though only whole rounds can be timed. Each round's time
 * is shared among its models in proportion to the estimates, which gives the next estimates
 * (expectation-maximisation). Models that only ever act together come out equal.
 */
final class RoundTimes {
  private static final int ITERATIONS = 100;

  /** All the rounds in which one set of models took part. */
  private static final class Rounds {
    long count;
    double nanos;
    double longest;

    /**
     * The longest round is left out, since it most likely loaded classes or included a garbage
     * collection.
     */
    double time() {
      return count == 1 ? nanos : (nanos - longest) * (double) count / (double) (count - 1);
    }
  }

  private final int models;
  private final Map<List<Integer>, Rounds> byModels = new LinkedHashMap<>();

  RoundTimes(int models) {
    this.models = models;
  }

  void add(List<Integer> ranks, long nanos) {
    Rounds rounds = byModels.computeIfAbsent(ranks, first -> new Rounds());
    double time = Math.max(1, (double) nanos);
    rounds.count++;
    rounds.nanos += time;
    rounds.longest = Math.max(rounds.longest, time);
  }

  /** By rank, the time of a model's transition over the mean of all; 1 if it was never timed. */
  double[] weights() {
    double[] counts = new double[models];
    byModels.forEach(
        (ranks, rounds) -> ranks.forEach(rank -> counts[rank] += (double) rounds.count));
    double mean =
        byModels.values().stream().mapToDouble(Rounds::time).sum() / Arrays.stream(counts).sum();
    double[] weights = new double[models];
    Arrays.fill(weights, 1);
    for (int i = 0; i < ITERATIONS && !byModels.isEmpty(); i++) {
      double[] shares = new double[models];
      byModels.forEach(
          (ranks, rounds) -> {
            double expected = ranks.stream().mapToDouble(rank -> weights[rank]).sum();
            ranks.forEach(rank -> shares[rank] += rounds.time() * weights[rank] / expected);
          });
      Arrays.setAll(weights, rank -> counts[rank] == 0 ? 1 : shares[rank] / counts[rank] / mean);
    }
    return weights;
  }
}

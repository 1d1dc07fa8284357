package org.tactusrti.devs.statistics;

/**
 * A confidence interval from the correlated observations of one run. Means of long batches are
 * nearly independent; as the run grows, neighbouring batches merge, so there stay 20 to 39 of them.
 */
public final class BatchMeans {
  private static final int MOST_BATCHES = 40;

  private final Tally all = new Tally();
  private final double[] means = new double[MOST_BATCHES];
  private int batches;
  private long batchSize = 1;
  private double openSum;

  /** Takes an observation, which must be finite. */
  public void add(double value) {
    all.add(value);
    openSum += value;
    if (all.count() % batchSize == 0) {
      means[batches++] = openSum / batchSize;
      openSum = 0;
      if (batches == MOST_BATCHES) {
        mergeNeighbours();
      }
    }
  }

  private void mergeNeighbours() {
    batches /= 2;
    batchSize *= 2;
    for (int i = 0; i < batches; i++) {
      means[i] = (means[2 * i] + means[2 * i + 1]) / 2;
    }
  }

  public long count() {
    return all.count();
  }

  /** Of all observations, those of the unfinished batch too. */
  public double mean() {
    return all.mean();
  }

  /** How many observations a batch has. The interval is too narrow while correlation spans more. */
  public long batchSize() {
    return batchSize;
  }

  /** The interval at a level such as 0.95. */
  public ConfidenceInterval interval(double level) {
    Tally spread = new Tally();
    for (int i = 0; i < batches; i++) {
      spread.add(means[i]);
    }
    double standardError = Math.sqrt(spread.variance() * batchSize / all.count());
    return ConfidenceInterval.of(mean(), standardError, batches, level);
  }
}

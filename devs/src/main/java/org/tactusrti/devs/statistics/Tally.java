package org.tactusrti.devs.statistics;

/** Summarises observations without keeping them. A figure that has too few of them is NaN. */
public final class Tally {
  private long count;
  private double mean;

  /** About the running mean (Welford), so that a large offset costs no precision. */
  private double squares;

  private double min = Double.NaN;
  private double max = Double.NaN;

  /** Takes an observation, which must be finite. */
  public void add(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("an observation must be finite, not " + value);
    }
    count++;
    double deviation = value - mean;
    mean += deviation / count;
    squares += deviation * (value - mean);
    min = count == 1 ? value : Math.min(min, value);
    max = count == 1 ? value : Math.max(max, value);
  }

  public long count() {
    return count;
  }

  public double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  /** The sample variance, with {@code count - 1} as its divisor. */
  public double variance() {
    return count < 2 ? Double.NaN : squares / (count - 1);
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /**
   * For independent observations only; those of one run seldom are, and need {@link BatchMeans}.
   */
  public ConfidenceInterval interval(double level) {
    return ConfidenceInterval.of(mean(), Math.sqrt(variance() / count), count, level);
  }
}

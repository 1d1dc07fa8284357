package org.tactusrti.devs.worldview;

import org.tactusrti.devs.statistics.BatchMeans;
import org.tactusrti.devs.statistics.ConfidenceInterval;
import org.tactusrti.devs.statistics.Tally;

/** A named series of observations, summarised. A figure that has too few of them is NaN. */
public final class Table {
  private final String name;
  private Tally tally = new Tally();
  private BatchMeans batches = new BatchMeans();

  Table(String name) {
    this.name = name;
  }

  /** Takes an observation, which must be finite. */
  public void record(double value) {
    tally.add(value);
    batches.add(value);
  }

  public String name() {
    return name;
  }

  public long count() {
    return tally.count();
  }

  public double mean() {
    return tally.mean();
  }

  /** The sample variance. */
  public double variance() {
    return tally.variance();
  }

  public double min() {
    return tally.min();
  }

  public double max() {
    return tally.max();
  }

  /** By {@link BatchMeans}, so the observations may be correlated. */
  public ConfidenceInterval interval(double level) {
    return batches.interval(level);
  }

  /** Forgets the observations so far, as after a warm-up. */
  public void reset() {
    tally = new Tally();
    batches = new BatchMeans();
  }
}

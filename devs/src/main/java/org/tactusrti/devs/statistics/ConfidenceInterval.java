package org.tactusrti.devs.statistics;

import org.apache.commons.math3.distribution.TDistribution;

/** An estimate of a mean. From fewer than two samples its half-width is infinite. */
public record ConfidenceInterval(double mean, double halfWidth) {
  /** By Student's t, for a standard error that was estimated from this many independent samples. */
  static ConfidenceInterval of(double mean, double standardError, long samples, double level) {
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException(
          "a confidence level lies between 0 and 1, as 0.95 does; " + level + " does not");
    }
    if (samples < 2) {
      return new ConfidenceInterval(mean, Double.POSITIVE_INFINITY);
    }
    // No sample is drawn, so the distribution needs no random generator.
    double t = new TDistribution(null, samples - 1.0).inverseCumulativeProbability((1 + level) / 2);
    return new ConfidenceInterval(mean, t * standardError);
  }

  public double low() {
    return mean - halfWidth;
  }

  public double high() {
    return mean + halfWidth;
  }

  /** The ends count as inside. */
  public boolean contains(double value) {
    return low() <= value && value <= high();
  }
}

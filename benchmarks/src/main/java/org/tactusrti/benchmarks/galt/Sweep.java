package org.tactusrti.benchmarks.galt;

import java.util.List;

/** One factor varied, with the others held. Each curve has a point for each value. */
public record Sweep(Factor factor, List<Double> values, List<Curve> curves) {
  public enum Factor {
    PERIOD,
    LOOKAHEAD,
    FEDERATES,
    MESSAGES
  }

  public record Curve(String name, List<ExperimentPoint> points) {}
}

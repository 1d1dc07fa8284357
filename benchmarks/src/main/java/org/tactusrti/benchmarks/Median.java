package org.tactusrti.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The middle figure of several runs, or the mean of the two in the middle. */
public final class Median {
  private Median() {}

  public static <R> double of(List<R> runs, ToDoubleFunction<R> figure) {
    double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}

package org.tactusrti.benchmarks.galt;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** The figures of an experiment, pooled over the federates of each point. */
public final class Measurements {

  /**
   * The time from request to grant at one point, in microseconds.
   *
   * @param steps how many each federate took
   * @param received the messages that all received and checked
   * @param grants how many were timed, which leaves out those of the settling time
   */
  public record Figures(int steps, long received, long grants, double meanUs, double medianUs) {}

  /**
   * How far {@code mattern} is ahead of {@code mattern-periodic} at the period with the least mean.
   * A ratio is the periodic algorithm's time over {@code mattern}'s, so below 1 it is behind.
   */
  public record Lead(double bestPeriodMs, double meanRatio, double medianRatio) {}

  private final Experiment experiment;
  private final Map<ExperimentPoint, Figures> figures = new HashMap<>();

  /** Takes the text of every line that the federates printed. */
  public Measurements(Experiment experiment, List<String> tallies) {
    this.experiment = experiment;
    Map<ExperimentPoint, List<PointCounts>> byPoint =
        tallies.stream().map(PointCounts::parse).collect(groupingBy(PointCounts::point));
    for (ExperimentPoint point : experiment.points()) {
      figures.put(point, pool(point, byPoint.getOrDefault(point, List.of())));
    }
  }

  private static Figures pool(ExperimentPoint point, List<PointCounts> tallies) {
    List<Integer> steps = tallies.stream().map(PointCounts::steps).toList();
    if (steps.size() != point.federates() || steps.stream().distinct().count() != 1) {
      throw new IllegalStateException(
          "the federates of " + point + " should agree on their steps, but reported " + steps);
    }
    Histogram waits = PointCounts.emptyHistogram();
    tallies.forEach(counts -> waits.add(counts.waits()));
    return new Figures(
        steps.get(0),
        tallies.stream().mapToLong(PointCounts::received).sum(),
        waits.getTotalCount(),
        Math.round(waits.getMean()) / 1e3,
        waits.getValueAtPercentile(50) / 1e3);
  }

  public Experiment experiment() {
    return experiment;
  }

  public Figures at(ExperimentPoint point) {
    return requireNonNull(figures.get(point));
  }

  public Lead lead() {
    double best =
        Collections.min(experiment.periods(), comparingDouble(period -> periodic(period).meanUs()));
    Figures mattern = at(experiment.base(Algorithm.MATTERN));
    return new Lead(
        best,
        periodic(best).meanUs() / mattern.meanUs(),
        periodic(best).medianUs() / mattern.medianUs());
  }

  private Figures periodic(double period) {
    return at(experiment.base(Algorithm.periodic(period)));
  }
}

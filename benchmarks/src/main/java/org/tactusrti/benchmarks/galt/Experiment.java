package org.tactusrti.benchmarks.galt;

import static org.tactusrti.benchmarks.galt.Algorithm.MATTERN;
import static org.tactusrti.benchmarks.galt.Algorithm.NULL_MESSAGE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tactusrti.benchmarks.galt.Sweep.Curve;
import org.tactusrti.benchmarks.galt.Sweep.Factor;

/**
 * The experiment of Hong, Ahn and Kim (2008, section 5), for each algorithm. Each list has the
 * values of one factor. While another is varied, the lookahead is 1.9, the federates are the most
 * listed and the messages the fewest.
 *
 * @param heldPeriods each gives a curve in the sweeps of the other factors
 */
public record Experiment(
    List<Double> periods,
    List<Double> heldPeriods,
    List<Double> lookaheads,
    List<Integer> federates,
    List<Integer> messages) {
  private static final double LOOKAHEAD = 1.9;

  /** The point from which each sweep varies one factor. */
  public ExperimentPoint base(Algorithm algorithm) {
    return new ExperimentPoint(algorithm, LOOKAHEAD, processes(), Collections.min(messages));
  }

  /** How many federate processes it needs. */
  public int processes() {
    return Collections.max(federates);
  }

  public List<Sweep> sweeps() {
    return List.of(
        periodSweep(),
        sweep(
            Factor.LOOKAHEAD,
            lookaheads,
            (at, value) ->
                new ExperimentPoint(at.algorithm(), value, at.federates(), at.messages())),
        sweep(
            Factor.FEDERATES,
            federates,
            (at, value) ->
                new ExperimentPoint(at.algorithm(), at.lookahead(), value, at.messages())),
        sweep(
            Factor.MESSAGES,
            messages,
            (at, value) ->
                new ExperimentPoint(at.algorithm(), at.lookahead(), at.federates(), value)));
  }

  /** Every point, once even if several sweeps pass through it. */
  public List<ExperimentPoint> points() {
    return sweeps().stream()
        .flatMap(sweep -> sweep.curves().stream())
        .flatMap(curve -> curve.points().stream())
        .distinct()
        .toList();
  }

  /**
   * The arguments of one {@link GaltFederate}.
   *
   * @param number from 0 to one less than {@link #processes}
   * @param warmUp how long to run before measuring
   * @param length of each point's measurement
   */
  public List<String> arguments(int number, Duration warmUp, Duration length) {
    return List.of(
        Integer.toString(number),
        Integer.toString(processes()),
        warmUp.toString(),
        argument(warmUpPoints()),
        length.toString(),
        argument(points()));
  }

  private static String argument(List<ExperimentPoint> points) {
    return String.join(" ", points.stream().map(ExperimentPoint::toArgument).toList());
  }

  /** The extremes of lookahead and of traffic show every process's compiler every path. */
  private List<ExperimentPoint> warmUpPoints() {
    return sweeps().stream()
        .filter(sweep -> sweep.factor() == Factor.LOOKAHEAD || sweep.factor() == Factor.MESSAGES)
        .flatMap(sweep -> sweep.curves().stream().map(Curve::points))
        .flatMap(points -> Stream.of(points.get(0), points.get(points.size() - 1)))
        .toList();
  }

  /** An algorithm without a period has the same point all along. */
  private Sweep periodSweep() {
    return new Sweep(
        Factor.PERIOD,
        periods,
        List.of(
            curve(MATTERN.name(), periods, period -> base(MATTERN)),
            curve(NULL_MESSAGE.name(), periods, period -> base(NULL_MESSAGE)),
            curve(Algorithm.PERIODIC, periods, period -> base(Algorithm.periodic(period)))));
  }

  private <V extends Number> Sweep sweep(
      Factor factor, List<V> values, BiFunction<ExperimentPoint, V, ExperimentPoint> vary) {
    List<Algorithm> algorithms = new ArrayList<>(List.of(MATTERN, NULL_MESSAGE));
    heldPeriods.forEach(period -> algorithms.add(Algorithm.periodic(period)));
    return new Sweep(
        factor,
        values.stream().map(Number::doubleValue).toList(),
        algorithms.stream()
            .map(each -> curve(each.setting(), values, value -> vary.apply(base(each), value)))
            .toList());
  }

  private static <V> Curve curve(String name, List<V> values, Function<V, ExperimentPoint> point) {
    return new Curve(name, values.stream().map(point).toList());
  }
}

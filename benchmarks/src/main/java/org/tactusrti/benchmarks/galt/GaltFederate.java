package org.tactusrti.benchmarks.galt;

import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tactusrti.benchmarks.BenchmarkFederate;

/**
 * One process of an {@link Experiment}. It warms up, measures the points, each time in a new
 * federation, and then prints {@code 0<tab>tally<tab>TEXT} for each that it took part in. {@link
 * Measurements} reads the text.
 */
public final class GaltFederate {
  private final int number;
  private final Barrier barrier;

  private GaltFederate(int number, Barrier barrier) {
    this.number = number;
    this.barrier = barrier;
  }

  /** The arguments are those of {@link Experiment#arguments}. */
  public static void main(String[] args) throws RTIexception {
    int number = Integer.parseInt(args[0]);
    Duration warmUp = Duration.parse(args[2]);
    Duration length = Duration.parse(args[4]);

    Barrier barrier = new Barrier(number, warmUp.plus(length));
    barrier.assemble(Integer.parseInt(args[1]));
    GaltFederate federate = new GaltFederate(number, barrier);
    if (!warmUp.isZero()) {
      federate.warmUp(points(args[3]), warmUp);
    }
    for (PointCounts counts : federate.measure(points(args[5]), length)) {
      System.out.println("0\ttally\t" + counts.toText());
    }
    barrier.resign();
    barrier.rti.disconnect();
  }

  private static List<ExperimentPoint> points(String argument) {
    return Arrays.stream(argument.split(" ", -1)).map(ExperimentPoint::parse).toList();
  }

  private void warmUp(List<ExperimentPoint> points, Duration total) {
    for (ExperimentPoint point : points) {
      var unused = run(point, total.dividedBy(points.size()));
    }
  }

  /**
   * Measures the points in order and then in reverse, so that a steady drift in the machine's speed
   * favours no point.
   */
  private Collection<PointCounts> measure(List<ExperimentPoint> points, Duration length) {
    List<ExperimentPoint> order = new ArrayList<>(points);
    Map<ExperimentPoint, PointCounts> tallies = new LinkedHashMap<>();
    for (int pass = 0; pass < 2; pass++) {
      for (ExperimentPoint point : order) {
        run(point, length.dividedBy(2))
            .ifPresent(counts -> tallies.merge(point, counts, PointCounts::plus));
      }
      Collections.reverse(order);
    }
    return tallies.values();
  }

  /** A process that the point has no place for only passes the barriers. */
  private Optional<PointCounts> run(ExperimentPoint point, Duration length) {
    try {
      PointRun trial = new PointRun(point, number, length);
      boolean leads = number == BenchmarkFederate.LEADER;
      boolean takesPart = number < point.federates();
      trial.connect("galt=" + point.algorithm().setting());
      together(leads, () -> trial.create(Barrier.fom()));
      together(takesPart, trial::regulate);
      together(takesPart, trial::constrain);
      Optional<PointCounts> counts = takesPart ? Optional.of(trial.run()) : Optional.empty();
      barrier.pass();
      together(takesPart, trial::resign);
      together(leads, trial::destroy);
      trial.rti.disconnect();
      return counts;
    } catch (RTIexception | IllegalStateException e) {
      throw new IllegalStateException(
          "with %s, lookahead %s, %d federates and %d messages a step: %s"
              .formatted(
                  point.algorithm().setting(),
                  point.lookahead(),
                  point.federates(),
                  point.messages(),
                  e.getMessage()),
          e);
    }
  }

  private void together(boolean mine, Phase phase) throws RTIexception {
    if (mine) {
      phase.run();
    }
    barrier.pass();
  }

  private interface Phase {
    void run() throws RTIexception;
  }
}

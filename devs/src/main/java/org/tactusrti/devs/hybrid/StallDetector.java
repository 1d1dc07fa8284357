package org.tactusrti.devs.hybrid;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Detects a solver that has stalled, as opposed to one that merely needs many steps. */
final class StallDetector {
  /**
   * How many times in a row a sign of a stall must show. A single corner in the equations can cause
   * one briefly.
   */
  private static final int SIGNS_IN_A_ROW = 3;

  private static final int WINDOWS_PER_PROBE = 4;

  private final Diagram diagram;
  private final TimeTolerance tolerance;
  private final Accuracy accuracy;

  /**
   * Consecutive windows that were left unfinished, that had only tiny steps, and that were at a
   * switch.
   */
  private int unfinished;

  private int tinySteps;
  private int switches;

  StallDetector(Diagram diagram, TimeTolerance tolerance, Accuracy accuracy) {
    this.diagram = diagram;
    this.tolerance = tolerance;
    this.accuracy = accuracy;
  }

  /** Checks the points of one window. Returns why the solver has stalled, or null if it has not. */
  @Nullable String check(
      List<Point> points, double to, BiFunction<Point, Double, Trajectory> solver) {
    Point last = points.get(points.size() - 1);
    if (last.time() >= to) {
      unfinished = 0;
      tinySteps = 0;
      switches = 0;
      return null;
    }
    double progress = last.time() - points.get(0).time();
    tinySteps = progress < points.size() * tolerance.at(last.time()) ? tinySteps + 1 : 0;
    if (++unfinished % WINDOWS_PER_PROBE == 0 || tinySteps > 0) {
      Point middle =
          points.stream()
              .filter(point -> last.time() - point.time() <= progress / 2)
              .findFirst()
              .orElseThrow();
      switches = isAtSwitch(middle, progress, solver) ? switches + 1 : 0;
    }
    if (switches >= SIGNS_IN_A_ROW) {
      return "the equations chatter: they switch to and fro without end, with "
          + fastest(last)
          + "; smooth the switch, or make it an event";
    }
    return tinySteps >= SIGNS_IN_A_ROW || progress == 0
        ? "the solver's steps have shrunk below the tolerance, with "
            + fastest(last)
            + ": the solution diverges, or the model needs a finer tolerance"
        : null;
  }

  /**
   * Whether a rate is discontinuous near this point. A smooth rate, however stiff, changes twice as
   * much over twice the distance, and one that jumps does not.
   */
  private boolean isAtSwitch(
      Point point, double duration, BiFunction<Point, Double, Trajectory> solver) {
    double[] near = changeOfRates(point, 1000, solver);
    double[] far = changeOfRates(point, 2000, solver);
    return IntStream.range(0, near.length)
        .anyMatch(
            i ->
                near[i] * duration > accuracy.errorOf(point.values()[i]) && far[i] < 1.5 * near[i]);
  }

  private double[] changeOfRates(
      Point point, double errors, BiFunction<Point, Double, Trajectory> solver) {
    double[] above = ratesBeside(point, errors, solver);
    double[] below = ratesBeside(point, -errors, solver);
    return IntStream.range(0, above.length)
        .mapToDouble(i -> Math.abs(above[i] - below[i]))
        .toArray();
  }

  private double[] ratesBeside(
      Point point, double errors, BiFunction<Point, Double, Trajectory> solver) {
    double[] values = point.values().clone();
    for (int i = 0; i < values.length; i++) {
      // Each state moves by a different amount, or a switch on the difference of two would be
      // missed.
      values[i] += errors * (1 + (i * 0.618) % 1) * accuracy.errorOf(values[i]);
    }
    List<Point> solved =
        solver
            .apply(
                new Point(point.time(), values, point.rates()),
                point.time() + tolerance.bracket(point.time()))
            .points();
    if (solved.isEmpty()) {
      Arrays.fill(values, Double.NaN);
      return values;
    }
    return solved.get(0).rates();
  }

  private String fastest(Point point) {
    int fastest = 0;
    for (int i = 1; i < diagram.size(); i++) {
      if (Math.abs(point.rates()[i]) > Math.abs(point.rates()[fastest])) {
        fastest = i;
      }
    }
    return diagram.size() == 0
        ? "no state"
        : diagram.nameOf(fastest) + " at " + point.values()[fastest];
  }
}

package org.tactusrti.devs.hybrid;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Has an engine solve one window ahead, and checks what it gives. */
final class PreSimulator {
  private final Diagram diagram;
  private final Engine engine;
  private final double window;
  private final TimeTolerance tolerance;
  private final StallDetector stall;

  /** The window, or less while the equations fail within it. */
  private double span;

  private long windows;

  PreSimulator(
      Diagram diagram, Engine engine, double window, TimeTolerance tolerance, Accuracy accuracy) {
    this.stall = new StallDetector(diagram, tolerance, accuracy);
    this.diagram = diagram;
    this.engine = engine;
    this.window = window;
    this.span = window;
    this.tolerance = tolerance;
  }

  long windows() {
    return windows;
  }

  SolvedWindow from(Point start) {
    windows++;
    double[] inputs = diagram.inputs();
    BiFunction<Point, Double, Trajectory> solver = (point, to) -> solve(point, to, inputs);
    double near = tolerance.at(start.time());
    span = Math.min(window, 2 * span);
    for (; ; span /= 4) {
      double to = start.time() + Math.max(span, near);
      Trajectory solved = solver.apply(start, to);
      List<Point> points = solved.points();
      if (points.isEmpty()) {
        span = window;
        return new SolvedWindow(List.of(start), solved.failure(), solver, tolerance);
      }
      Point last = points.get(points.size() - 1);
      double progress = last.time() - start.time();
      if (solved.failure() == null) {
        return new SolvedWindow(points, stall.check(points, to, solver), solver, tolerance);
      }
      // The solver may have failed only because it tried too long a step. The failure is certain
      // once a shorter span does not help.
      if (progress > near) {
        return new SolvedWindow(points, null, solver, tolerance);
      }
      if (span <= near) {
        span = window;
        return new SolvedWindow(points, solved.failure(), solver, tolerance);
      }
    }
  }

  private Trajectory solve(Point start, double to, double[] inputs) {
    double[] state = Arrays.copyOf(start.values(), diagram.states.size());
    Trajectory solved = engine.integrate(start.time(), to, state, inputs.clone());
    List<Point> points = solved.points();
    for (int k = 0; k < points.size(); k++) {
      Point point = points.get(k);
      if (point.values().length != diagram.size()) {
        return new Trajectory(
            List.of(),
            "the engine gives "
                + point.values().length
                + " values, but the model declares "
                + diagram.size()
                + " states and outputs");
      }
      if (k == 0
          ? point.time() != start.time()
          : !(point.time() >= points.get(k - 1).time() && point.time() <= to)) {
        throw new IllegalStateException(
            "the engine, asked for times from "
                + start.time()
                + " to "
                + to
                + ", gave "
                + point.time()
                + " as point "
                + (k + 1));
      }
      for (int i = 0; i < diagram.size(); i++) {
        if (!Double.isFinite(point.values()[i]) || !Double.isFinite(point.rates()[i])) {
          return new Trajectory(
              points.subList(0, k),
              "the solution diverges or is undefined: "
                  + diagram.nameOf(i)
                  + " is "
                  + point.values()[i]
                  + ", and its rate "
                  + point.rates()[i]);
        }
      }
    }
    return solved;
  }
}

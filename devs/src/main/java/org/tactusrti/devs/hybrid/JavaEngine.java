package org.tactusrti.devs.hybrid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.ModelException;

/** Solves the Java equations of a diagram with Commons Math. */
final class JavaEngine implements Engine {
  private static final int MOST_STEPS = 50;

  /** The steps of a high order are too long for a cubic, so each is cut up. */
  private static final int POINTS_PER_STEP = 8;

  private final Diagram diagram;
  private final Integrator integrator;
  private final Accuracy accuracy;

  JavaEngine(Diagram diagram, Integrator integrator, Accuracy accuracy) {
    this.diagram = diagram;
    this.integrator = integrator;
    this.accuracy = accuracy;
  }

  @Override
  public Trajectory integrate(double from, double to, double[] state, double[] inputs) {
    if (state.length == 0) {
      return timeAlone(from, to, state);
    }
    Solution solution = new Solution(from, to, state.length);
    double longest = Math.min(to - from, accuracy.longestStep());
    AdaptiveStepsizeIntegrator solver =
        integrator.create(Math.min(longest, Double.MIN_NORMAL), longest, accuracy);
    solver.addStepHandler(solution);
    try {
      solution.begin(state);
      solver.integrate(solution, 0, state, to - from, new double[state.length]);
      return new Trajectory(solution.points, null);
    } catch (Stop stop) {
      return new Trajectory(solution.points, stop.getMessage());
    } catch (NumberIsTooSmallException e) {
      return new Trajectory(
          solution.points, "the solver's step has shrunk to nothing: the solution diverges");
    }
  }

  /** With no states there is nothing to solve, but signals of time are still searched by points. */
  private Trajectory timeAlone(double from, double to, double[] none) {
    List<Point> points = new ArrayList<>(List.of(new Point(from, none, none)));
    double time = from;
    for (int k = 1; k <= MOST_STEPS * POINTS_PER_STEP && time < to; k++) {
      time = Math.min(to, from + k * accuracy.longestStep() / POINTS_PER_STEP);
      points.add(new Point(time, none, none));
    }
    return new Trajectory(points, null);
  }

  /** Commons Math has no other way to stop between steps. */
  private static final class Stop extends RuntimeException {
    Stop(@Nullable String failure) {
      super(failure, null, false, false);
    }
  }

  /** The solver counts time from the start, because it refuses a short span at a late time. */
  private final class Solution implements FirstOrderDifferentialEquations, StepHandler {
    final List<Point> points = new ArrayList<>();
    private final double from;
    private final double to;
    private final int size;
    private int steps;

    Solution(double from, double to, int size) {
      this.from = from;
      this.to = to;
      this.size = size;
    }

    void begin(double[] state) {
      double[] rates = new double[size];
      computeDerivatives(0, state, rates);
      points.add(new Point(from, state, rates));
    }

    @Override
    public int getDimension() {
      return size;
    }

    @Override
    public void computeDerivatives(double elapsed, double[] state, double[] rates) {
      // To choose its first step the solver may look beyond the end, where the equations may fail.
      if (elapsed > (to - from) * (1 + 1e-9)) {
        System.arraycopy(points.get(0).rates(), 0, rates, 0, size);
        return;
      }
      try {
        diagram.derive(Math.min(to, from + elapsed), state, rates);
      } catch (RuntimeException e) {
        throw new Stop(describe(e));
      }
    }

    @Override
    public void init(double start, double[] state, double end) {}

    @Override
    public void handleStep(StepInterpolator step, boolean last) {
      double length = step.getCurrentTime() - step.getPreviousTime();
      for (int left = POINTS_PER_STEP - 1; left >= 0; left--) {
        double elapsed = step.getCurrentTime() - length * left / POINTS_PER_STEP;
        step.setInterpolatedTime(elapsed);
        points.add(
            new Point(
                last && left == 0 ? to : Math.min(to, from + elapsed),
                step.getInterpolatedState().clone(),
                step.getInterpolatedDerivatives().clone()));
      }
      if (++steps == MOST_STEPS) {
        throw new Stop(null);
      }
    }
  }

  private static String describe(RuntimeException fault) {
    if (ModelException.isRefusal(fault)) {
      return String.valueOf(fault.getMessage());
    }
    StackTraceElement[] stack = fault.getStackTrace();
    return fault + (stack.length == 0 ? "" : " at " + stack[0]);
  }
}

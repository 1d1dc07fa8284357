package org.tactusrti.devs.hybrid;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One pre-simulated window: the engine's points, joined by cubics. Where an instant matters, the
 * engine is asked for a point there.
 */
final class SolvedWindow {
  private static final int MOST_REFINEMENTS = 12;

  private final NavigableMap<Double, Point> points = new TreeMap<>();
  private final BiFunction<Point, Double, Trajectory> solver;
  private final TimeTolerance tolerance;

  /** Why the run cannot pass the end, unless input comes first. */
  final @Nullable String failure;

  SolvedWindow(
      List<Point> solved,
      @Nullable String failure,
      BiFunction<Point, Double, Trajectory> solver,
      TimeTolerance tolerance) {
    solved.forEach(this::pin);
    this.failure = failure;
    this.solver = solver;
    this.tolerance = tolerance;
  }

  /** The points, last first. */
  Iterable<Point> backwards() {
    return points.descendingMap().values();
  }

  double end() {
    return points.lastKey();
  }

  /** The point at a time within the window, by interpolation. */
  Point at(double time) {
    Point before = pointUpTo(time);
    return before.time() == time || time > end() ? before : before.towards(pointAfter(time), time);
  }

  /** The point at a time within the window, as the engine gives it. */
  Point exactlyAt(double time) {
    for (int i = 0; i < MOST_REFINEMENTS && refine(time); i++) {}
    return at(time);
  }

  /** The first point, from this time on, at which something is found, or else the last. */
  Point first(double from, BiFunction<Point, Point, OptionalDouble> search) {
    Point left = pointUpTo(from);
    int refinements = 0;
    while (left.time() < end()) {
      Point right = pointAfter(left.time());
      OptionalDouble found = search.apply(left, right);
      if (found.isEmpty()) {
        left = right;
        refinements = 0;
      } else if (refinements++ == MOST_REFINEMENTS || !refine(found.getAsDouble())) {
        // The point is stored, so that a later refinement of the window cannot move it.
        return pin(at(found.getAsDouble()));
      }
    }
    return left;
  }

  /** Has the engine add a point at this time, unless one is that near. Says whether it did. */
  private boolean refine(double time) {
    Point before = pointUpTo(time);
    double near = tolerance.at(time);
    if (time >= end() || time - before.time() <= near || pointAfter(time).time() - time <= near) {
      return false;
    }
    List<Point> solved = solver.apply(before, time).points();
    if (solved.size() > 1) {
      pin(solved.get(solved.size() - 1));
    }
    return solved.size() > 1;
  }

  private Point pin(Point point) {
    Point earlier = points.putIfAbsent(point.time(), point);
    return earlier == null ? point : earlier;
  }

  private Point pointUpTo(double time) {
    return requireNonNull(points.floorEntry(time)).getValue();
  }

  Point pointAfter(double time) {
    return requireNonNull(points.higherEntry(time)).getValue();
  }
}

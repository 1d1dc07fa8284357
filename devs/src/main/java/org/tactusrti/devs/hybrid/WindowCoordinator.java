package org.tactusrti.devs.hybrid;

import java.util.List;
import java.util.OptionalDouble;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.ModelException;

/**
 * Runs the continuous part of a hybrid model ahead of the clock, to find when its next event is.
 * Nothing that it finds counts until the clock gets there.
 */
final class WindowCoordinator {
  private final Diagram diagram;
  private final PreSimulator preSimulator;
  private final TimeTolerance tolerance;
  private final List<CrossingMonitor> monitors;
  private SolvedWindow solved;

  /** Where a signal next changes side, or else the solved window ends. */
  private Point stop;

  WindowCoordinator(
      Diagram diagram, PreSimulator preSimulator, TimeTolerance tolerance, Accuracy accuracy) {
    this.diagram = diagram;
    this.preSimulator = preSimulator;
    this.tolerance = tolerance;
    solved = preSimulator.from(diagram.initial());
    diagram.show(solved.at(0));
    monitors =
        diagram.crossings.stream()
            .map(crossing -> new CrossingMonitor(diagram, crossing, tolerance, accuracy))
            .toList();
    monitors.forEach(monitor -> monitor.survey(solved, solved.at(0)));
    stop = nextStop(0);
  }

  /** The time of the next internal event. */
  double next() {
    // A failure of the equations is raised just after its time, because an input in any round of
    // that time could still prevent it.
    double next = isAboutToFail() ? Math.nextUp(stop.time()) : stop.time();
    for (Sampler<?> sampler : diagram.samplers) {
      next = Math.min(next, sampler.due());
    }
    return next;
  }

  private boolean isAboutToFail() {
    if (solved.failure == null || stop.time() < solved.end()) {
      return false;
    }
    diagram.show(stop);
    return monitors.stream().noneMatch(CrossingMonitor::hasCrossed);
  }

  /** Throws if the run has got past where the equations fail. */
  void requireSolved(Model model, double now) {
    if (now > solved.end()) {
      throw new ModelException(model, solved.end(), String.valueOf(solved.failure), null);
    }
  }

  void send(double now) {
    diagram.show(solved.at(now));
    if (now == stop.time()) {
      monitors.forEach(CrossingMonitor::send);
    }
    for (Sampler<?> sampler : diagram.samplers) {
      if (sampler.due() == now) {
        sampler.send();
      }
    }
  }

  /** Takes note of what {@link #send} has sent. */
  void pass(double now) {
    diagram.samplers.forEach(sampler -> sampler.pass(now));
    if (now == stop.time()) {
      diagram.show(stop);
      monitors.forEach(monitor -> monitor.pass(now));
    }
  }

  /** Continues from the present time when no input has come. */
  void proceed(double now) {
    if (now < stop.time()) {
      return;
    }
    if (now == solved.end() && solved.failure == null) {
      restart(stop);
    } else {
      stop = nextStop(now);
    }
  }

  /** Takes the continuous state at this time, and applies the input to it. */
  Point receive(double now) {
    return diagram.receive(at(now));
  }

  void restart(Point start) {
    Point before = solved.at(start.time());
    solved = preSimulator.from(start);
    monitors.forEach(monitor -> monitor.survey(solved, before));
    stop = nextStop(start.time());
  }

  Point at(double now) {
    return solved.exactlyAt(now);
  }

  private Point nextStop(double now) {
    Point here = solved.at(now);
    diagram.show(here);
    return monitors.stream().anyMatch(CrossingMonitor::hasCrossed)
        ? here
        : solved.first(now, this::firstCrossing);
  }

  private OptionalDouble firstCrossing(Point left, Point right) {
    double first = Double.POSITIVE_INFINITY;
    for (CrossingMonitor monitor : monitors) {
      first = Math.min(first, new CrossingSearch(diagram, monitor, left, right, tolerance).first());
    }
    return first > right.time() ? OptionalDouble.empty() : OptionalDouble.of(first);
  }
}

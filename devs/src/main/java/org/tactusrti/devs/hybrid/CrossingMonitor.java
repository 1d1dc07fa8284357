package org.tactusrti.devs.hybrid;

/** One crossing in a run: the side that its signal is on, and whether it chatters. */
final class CrossingMonitor {
  /** How many times its allowed error a solver may wander about a steady state. */
  private static final double WANDER = 200;

  /**
   * How often jumps may carry a signal across its level at one time before that counts as
   * chattering.
   */
  private static final int MOST_JUMPS = 100;

  final Crossing<?> crossing;
  private final Diagram diagram;
  private final TimeTolerance tolerance;
  private final Accuracy accuracy;
  private Side side;

  /** After this time the signal is within the solver's noise of the level, and counts as on it. */
  private double clearUntil = Double.POSITIVE_INFINITY;

  private double noise;

  /** The times of its last change of side, and of the one before, which went the other way. */
  private double last = Double.NEGATIVE_INFINITY;

  private double beforeLast = Double.NEGATIVE_INFINITY;
  private int jumps;

  /**
   * The constructor, like the methods, reads the signal at the point last given to {@link
   * Diagram#show}.
   */
  CrossingMonitor(
      Diagram diagram, Crossing<?> crossing, TimeTolerance tolerance, Accuracy accuracy) {
    this.diagram = diagram;
    this.accuracy = accuracy;
    this.crossing = crossing;
    this.tolerance = tolerance;
    this.side = Side.LEVEL;
    this.side = sideNow();
  }

  Side side() {
    return side;
  }

  /**
   * Finds where, in a newly solved window, the signal has settled on the level.
   *
   * @param before the point at the window's start, before any input acted
   */
  void survey(SolvedWindow solved, Point before) {
    double start = before.time();
    clearUntil = Double.NEGATIVE_INFINITY;
    noise = 0;
    for (Point point : solved.backwards()) {
      // If the equations fail in this window, there is no later chance to see the signal leave the
      // level.
      if (solved.failure != null || !isNoise(point)) {
        clearUntil = point.time();
        break;
      }
    }
    // Noise may have carried the signal across the level before this window. That counts as a
    // crossing only if the signal then moves further away.
    Point first = solved.at(start);
    if (solved.failure == null && isAcross(before) && isAcross(first) && isNoise(first)) {
      Point second = solved.pointAfter(start);
      if (isNoise(second) || !isAcross(second)) {
        clearUntil = Double.NEGATIVE_INFINITY;
      }
    }
  }

  private boolean isAcross(Point point) {
    diagram.show(point);
    return side.after(crossing.height()) != side;
  }

  /** Whether errors in the states could put the signal on the level. If so, notes their effect. */
  private boolean isNoise(Point point) {
    double[] values = point.values().clone();
    diagram.show(new Point(point.time(), values, point.rates()));
    double height = crossing.height();
    double effect = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] += WANDER * accuracy.errorOf(values[i]);
      effect += Math.abs(crossing.height() - height);
      values[i] = point.values()[i];
    }
    boolean within = Math.abs(height) <= effect && Double.isFinite(effect);
    noise = within ? Math.max(noise, effect) : noise;
    return within;
  }

  /** How far the signal is above the level. */
  double height() {
    double height = crossing.height();
    return diagram.time() > clearUntil && Math.abs(height) <= noise ? 0 : height;
  }

  boolean hasCrossed() {
    return side.after(height()) != side;
  }

  void send() {
    if (hasCrossed()) {
      crossing.reached(sideNow());
    }
  }

  void pass(double time) {
    if (!hasCrossed()) {
      return;
    }
    side = sideNow();
    jumps = time == last ? jumps + 1 : 0;
    if (jumps > MOST_JUMPS || (time > last && time - beforeLast < tolerance.chatter(time))) {
      throw new IllegalStateException(
          crossing
              + " chatters: its signal crossed "
              + crossing.level
              + " the same way only "
              + (time - beforeLast)
              + " before; give the model hysteresis or a state of rest, or a finer tolerance");
    }
    beforeLast = last;
    last = time;
  }

  private Side sideNow() {
    Side now = side.after(height());
    if (now == Side.UNDEFINED) {
      throw new IllegalStateException("the signal of " + crossing + " is " + height());
    }
    return now;
  }
}

package org.tactusrti.devs.hybrid;

/**
 * Looks between two points of a solution for where a signal first changes side. A span is split
 * until the signal is straight enough there to be clear of the level, so a signal that crosses and
 * comes back within one solver step is found too.
 */
final class CrossingSearch {
  /**
   * A span is cut at uneven fractions, so that a periodic signal is not always sampled in the same
   * phase.
   */
  private static final double FIRST_CUT = 0.2763932;

  private static final double SECOND_CUT = 0.6180340;

  /** A span is clear if its distance from the level is this many times its bend. */
  private static final double MARGIN = 8;

  /**
   * A signal that is only noise around the level never looks straight. So after this many splits
   * the search looks only for changes of side.
   */
  private static final int MOST_SPLITS = 100_000;

  private final Diagram diagram;
  private final CrossingMonitor monitor;

  private final Point left;
  private final Point right;
  private final double bracket;
  private int splits;

  CrossingSearch(
      Diagram diagram, CrossingMonitor monitor, Point left, Point right, TimeTolerance tolerance) {
    this.diagram = diagram;
    this.monitor = monitor;

    this.left = left;
    this.right = right;
    this.bracket = tolerance.bracket(right.time());
  }

  /** The first time found on another side, or infinity. */
  double first() {
    return search(left.time(), height(left), right.time(), height(right));
  }

  private double search(double from, double atFrom, double to, double atTo) {
    if (to - from <= bracket) {
      return changed(atTo) ? to : Double.POSITIVE_INFINITY;
    }
    double first = from + FIRST_CUT * (to - from);
    double second = from + SECOND_CUT * (to - from);
    double atFirst = height(left.towards(right, first));
    double atSecond = height(left.towards(right, second));
    if (!changed(atFirst)
        && !changed(atSecond)
        && !changed(atTo)
        && (++splits > MOST_SPLITS || isClear(atFrom, atFirst, atSecond, atTo))) {
      return Double.POSITIVE_INFINITY;
    }
    double found = search(from, atFrom, first, atFirst);
    if (found > to) {
      found = search(first, atFirst, second, atSecond);
    }
    return found > to ? search(second, atSecond, to, atTo) : found;
  }

  private boolean isClear(double atFrom, double atFirst, double atSecond, double atTo) {
    double rise = atTo - atFrom;
    double bend =
        Math.max(
            Math.abs(atFirst - atFrom - FIRST_CUT * rise),
            Math.abs(atSecond - atFrom - SECOND_CUT * rise));
    double distance =
        Math.min(
            Math.min(Math.abs(atFrom), Math.abs(atTo)),
            Math.min(Math.abs(atFirst), Math.abs(atSecond)));
    return MARGIN * bend <= distance || bend <= 4 * Math.ulp(monitor.crossing.level);
  }

  private boolean changed(double height) {
    return monitor.side().after(height) != monitor.side();
  }

  private double height(Point point) {
    diagram.show(point);
    return monitor.height();
  }
}

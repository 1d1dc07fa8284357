package org.tactusrti.devs.hybrid;

/** The difference below which two times count as the same, and the limits that follow from it. */
record TimeTolerance(double span) {
  TimeTolerance {
    Accuracy.positive("the tolerance", span);
  }

  /**
   * The tolerance at this time. It grows at late times, where neighbouring doubles are further
   * apart than the span.
   */
  double at(double time) {
    return Math.max(span, 4 * Math.ulp(time));
  }

  /**
   * How finely a crossing is bracketed. Far below the tolerance, so that the overshoots of many
   * crossings do not add up to it.
   */
  double bracket(double time) {
    return Math.max(span / 1024, 4 * Math.ulp(time));
  }

  /** Crossings that repeat sooner than this are taken for chattering. */
  double chatter(double time) {
    return 1000 * at(time);
  }
}

package org.tactusrti.devs.hybrid;

/**
 * What a solver is asked for.
 *
 * @param relative the error allowed in a step, as a share of each state's size
 * @param absolute the error allowed in a step where a state is near zero
 * @param longestStep so that, whatever the window, it does not stride over a pulse; may be infinite
 */
public record Accuracy(double relative, double absolute, double longestStep) {
  /** Errors of 1e-10, and steps of at most 1. */
  public static final Accuracy DEFAULT = new Accuracy(1e-10, 1e-10, 1);

  public Accuracy {
    positive("the relative error", relative);
    positive("the absolute error", absolute);
    if (!(longestStep > 0)) {
      throw new IllegalArgumentException("the longest step must be above zero, not " + longestStep);
    }
  }

  double errorOf(double value) {
    return absolute + relative * Math.abs(value);
  }

  static double positive(String what, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(what + " must be finite and above zero, not " + value);
    }
    return value;
  }
}

package org.tactusrti.time.types;

import hla.rti1516e.exceptions.IllegalTimeArithmetic;

/**
 * Sums and differences that stay within zero to {@link Double#MAX_VALUE}. Epsilon steps to the
 * neighbouring double, since rounding would swallow it nearly everywhere; all else rounds as IEEE
 * 754 does.
 */
final class Float64Arithmetic {
  static final double EPSILON = Double.MIN_VALUE;

  private Float64Arithmetic() {}

  static double add(double left, double right) throws IllegalTimeArithmetic {
    return inRange(right == EPSILON ? Math.nextUp(left) : left + right, left, '+', right);
  }

  static double subtract(double left, double right) throws IllegalTimeArithmetic {
    return inRange(right == EPSILON ? Math.nextDown(left) : left - right, left, '-', right);
  }

  /** Folds -0.0 into 0.0, which {@link Double#compare} and a record's equality would tell apart. */
  static double withoutNegativeZero(double value) {
    return value == 0 ? 0 : value;
  }

  private static double inRange(double result, double left, char operator, double right)
      throws IllegalTimeArithmetic {
    if (result >= 0 && result <= Double.MAX_VALUE) {
      return result;
    }
    throw new IllegalTimeArithmetic(
        "%s %c %s is outside the range 0.0 to %s"
            .formatted(left, operator, right, Double.MAX_VALUE));
  }
}

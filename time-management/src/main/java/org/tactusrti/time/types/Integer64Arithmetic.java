package org.tactusrti.time.types;

import hla.rti1516e.exceptions.IllegalTimeArithmetic;

/** Sums and differences that stay within zero to {@link Long#MAX_VALUE}. */
final class Integer64Arithmetic {
  static final long EPSILON = 1;

  private Integer64Arithmetic() {}

  static long add(long left, long right) throws IllegalTimeArithmetic {
    long sum = left + right;
    // Two negative operands can wrap round to a result that looks legal.
    if (sum < 0 || (left < 0 && right < 0)) {
      throw outOfRange(left, '+', right);
    }
    return sum;
  }

  static long subtract(long left, long right) throws IllegalTimeArithmetic {
    long difference = left - right;
    if (difference < 0 || left < right) {
      throw outOfRange(left, '-', right);
    }
    return difference;
  }

  private static IllegalTimeArithmetic outOfRange(long left, char operator, long right) {
    return new IllegalTimeArithmetic(
        "%s %c %s is outside the range 0 to %s".formatted(left, operator, right, Long.MAX_VALUE));
  }
}

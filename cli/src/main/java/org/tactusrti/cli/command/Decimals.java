package org.tactusrti.cli.command;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Numbers as a person would write them. */
public final class Decimals {
  private Decimals() {}

  /** With every digit, and no exponent. Null is the empty text. */
  public static String plain(@Nullable Double value) {
    return value == null ? "" : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** To six digits, but a count in full. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
    return Math.abs(value) > 1e-6 && Math.abs(value) < 1e15
        ? digits.toPlainString()
        : digits.toString();
  }
}

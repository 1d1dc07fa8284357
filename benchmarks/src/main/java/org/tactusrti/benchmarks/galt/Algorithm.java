package org.tactusrti.benchmarks.galt;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A GALT algorithm as configured.
 *
 * @param period in milliseconds, if it has one
 */
public record Algorithm(String name, @Nullable Double period) {
  public static final Algorithm MATTERN = new Algorithm("mattern", null);
  static final Algorithm NULL_MESSAGE = new Algorithm("null-message", null);
  static final String PERIODIC = "mattern-periodic";
  private static final String PERIOD = ":period=";

  static Algorithm periodic(double period) {
    return new Algorithm(PERIODIC, period);
  }

  static Algorithm parse(String setting) {
    String[] parts = setting.split(PERIOD, -1);
    return new Algorithm(parts[0], parts.length > 1 ? Double.valueOf(parts[1]) : null);
  }

  /** The value of {@code galt} in local settings. */
  String setting() {
    return period == null
        ? name
        : name + PERIOD + BigDecimal.valueOf(period).stripTrailingZeros().toPlainString();
  }
}

package org.tactusrti.objectmodel;

import org.jspecify.annotations.Nullable;

/** A dimension's "value when unspecified", as a module states it: a half-open range, or none. */
record DefaultRange(long lower, long upper) {
  /** No default range. This is the only value whose range is empty. */
  static final DefaultRange EXCLUDED = new DefaultRange(0, 0);

  private static final String EXCLUDED_WORD = "Excluded";

  /** Null if the text is unreadable or its range empty. {@code n} and {@code [n)} are one point. */
  static @Nullable DefaultRange parse(String text) {
    if (text.equalsIgnoreCase(EXCLUDED_WORD)) {
      return EXCLUDED;
    }
    String first = text;
    String second = null;
    if (text.startsWith("[") && text.endsWith(")")) {
      int dots = text.indexOf("..");
      first = text.substring(1, dots < 0 ? text.length() - 1 : dots).trim();
      second = dots < 0 ? null : text.substring(dots + 2, text.length() - 1).trim();
    }
    if (!isDigits(first) || (second != null && !isDigits(second))) {
      return null;
    }
    try {
      long lower = Long.parseLong(first);
      long upper = second != null ? Long.parseLong(second) : Math.addExact(lower, 1);
      return lower < upper ? new DefaultRange(lower, upper) : null;
    } catch (NumberFormatException | ArithmeticException tooLarge) {
      return null;
    }
  }

  /** Whether the text is one or more ASCII digits. */
  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** The warning for a value that cannot stand. */
  static String warning(String dimension, String value, String fault) {
    return "the value when unspecified of dimension %s is \"%s\", %s; taken as %s"
        .formatted(dimension, value, fault, EXCLUDED_WORD);
  }

  /** The warning for this range if it passes the bound; otherwise null. */
  @Nullable String excess(String dimension, long upperBound) {
    return upper > upperBound
        ? warning(dimension, toString(), "beyond the upper bound " + upperBound)
        : null;
  }

  /** Null if excluded. */
  @Nullable DimensionRange bounds() {
    return lower == upper ? null : new DimensionRange(lower, upper);
  }

  // A record's own equals takes milliseconds to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DefaultRange that && lower == that.lower && upper == that.upper;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(31 * lower + upper);
  }

  /** In the OMT's notation. */
  @Override
  public String toString() {
    return lower == upper ? EXCLUDED_WORD : "[" + lower + ".." + upper + ")";
  }
}

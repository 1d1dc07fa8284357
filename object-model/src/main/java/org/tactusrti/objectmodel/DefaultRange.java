package org.tactusrti.objectmodel;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A dimension's "value when unspecified", as a module states it: a half-open range, or none. */
record DefaultRange(long lower, long upper) {
  /** The only empty one. */
  static final DefaultRange EXCLUDED = new DefaultRange(0, 0);

  private static final String EXCLUDED_WORD = "Excluded";
  private static final Pattern FORMS =
      Pattern.compile("(\\d+)|\\[\\s*(\\d+)\\s*(?:\\.\\.\\s*(\\d+)\\s*)?\\)");

  /** Null if the text is unreadable or its range empty. {@code n} and {@code [n)} are one point. */
  static @Nullable DefaultRange parse(String text) {
    if (text.equalsIgnoreCase(EXCLUDED_WORD)) {
      return EXCLUDED;
    }
    Matcher form = FORMS.matcher(text);
    if (!form.matches()) {
      return null;
    }
    try {
      long lower = Long.parseLong(form.group(1) != null ? form.group(1) : form.group(2));
      long upper = form.group(3) != null ? Long.parseLong(form.group(3)) : Math.addExact(lower, 1);
      return lower < upper ? new DefaultRange(lower, upper) : null;
    } catch (NumberFormatException | ArithmeticException tooLarge) {
      return null;
    }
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

  /** In the OMT's notation. */
  @Override
  public String toString() {
    return lower == upper ? EXCLUDED_WORD : "[" + lower + ".." + upper + ")";
  }
}

package org.tactusrti.wire;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keeps what users name as text in a log or a message. */
public final class Text {
  private static final int BRIEF_CHARACTERS = 1000;

  private Text() {}

  /** The text in quotes, with anything that could break a line or steer a terminal escaped. */
  public static String quote(@Nullable String text) {
    return text == null ? "null" : '"' + oneLine(text).replace("\"", "\\\"") + '"';
  }

  /** The start of a text that another process chose, on one line. */
  public static String brief(String text) {
    return oneLine(
        text.length() > BRIEF_CHARACTERS ? text.substring(0, BRIEF_CHARACTERS) + "..." : text);
  }

  public static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  public static String mebibytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f MiB", (double) bytes / Limits.MIB);
  }

  /** The text with its control characters escaped. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int type = Character.getType(c);
      if (type == Character.CONTROL
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        line.append(String.format("\\u%04x", (int) c));
      } else {
        line.append(c);
      }
    }
    return line.toString();
  }
}

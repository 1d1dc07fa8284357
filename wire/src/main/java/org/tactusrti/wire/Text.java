package org.tactusrti.wire;

import org.jspecify.annotations.Nullable;

/** Keeps what users name as text in a log or a message. */
public final class Text {
  private Text() {}

  /** The text in quotes, with anything that could break a line or steer a terminal escaped. */
  public static String quote(@Nullable String text) {
    return text == null ? "null" : '"' + oneLine(text).replace("\"", "\\\"") + '"';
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

package org.tactusrti.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Columns of block characters, for a terminal. */
public final class TextPlot {
  private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";
  private static final int ROWS = 8;

  private TextPlot() {}

  /** Both axes start at 0, and {@code end} labels the right end of the lower one. */
  public static List<String> lines(int[] columns, String end) {
    int top = Math.max(1, Arrays.stream(columns).max().orElse(0));
    List<String> lines = new ArrayList<>();
    for (int row = ROWS - 1; row >= 0; row--) {
      StringBuilder line =
          new StringBuilder(row == ROWS - 1 ? String.format(Locale.ROOT, "%5d ┤", top) : "      │");
      for (int value : columns) {
        int eighths = (int) Math.ceil(8.0 * ROWS * value / top) - 8 * row;
        line.append(EIGHTHS.charAt(Math.max(0, Math.min(8, eighths))));
      }
      lines.add(line.toString().stripTrailing());
    }
    lines.add("    0 └" + "─".repeat(columns.length));
    lines.add("       0" + " ".repeat(Math.max(1, columns.length - 1 - end.length())) + end);
    return lines;
  }
}

package org.tactusrti.devs.realtime;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.tactusrti.devs.Model;

/** Who ran when, for the first part of a run. Times are seconds of wall time from its start. */
public record Timeline(List<Span> spans) {
  private static final int LABELS = 180;
  private static final int WIDTH = 1000;
  private static final int ROW = 26;
  private static final int TICKS = 10;

  /** What a span shows. */
  public enum Kind {
    TRANSITION("#222222"),
    ACTIVITY("#3b7dd8"),
    /** A piece that gave way to an input. */
    INTERRUPTED("#e69f00"),
    /** From the end of the window until the miss was seen. */
    MISS("#d62728");

    private final String colour;

    Kind(String colour) {
      this.colour = colour;
    }
  }

  /**
   * One model's doing.
   *
   * @param model the model's path
   * @param label the name of the activity, or of the state that missed; empty for a transition
   */
  public record Span(String model, Kind kind, String label, double start, double end) {}

  /** A picture with a row for each model. */
  public String svg() {
    Map<String, Integer> rows = new TreeMap<>(Model.PATH_ORDER);
    spans.forEach(span -> rows.put(span.model(), 0));
    double length = Math.max(1e-6, spans.stream().mapToDouble(Span::end).max().orElse(0));
    int bottom = ROW * (rows.size() + 1);
    StringBuilder svg = new StringBuilder();
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + (LABELS + WIDTH + 40)
            + "\" height=\""
            + (bottom + ROW)
            + "\" font-family=\"sans-serif\" font-size=\"12\">\n");
    svg.append("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
    for (Kind kind : Kind.values()) {
      int x = LABELS + 130 * List.of(Kind.values()).indexOf(kind);
      box(svg, x, 6, 10, 10, kind.colour, "");
      text(svg, x + 14, 15, kind.name().toLowerCase(Locale.ROOT));
    }
    for (int tick = 0; tick <= TICKS; tick++) {
      int x = LABELS + WIDTH * tick / TICKS;
      box(svg, x, ROW, 1, bottom - ROW, "#dddddd", "");
      text(
          svg,
          x - 20,
          bottom + 16,
          String.format(Locale.ROOT, "%.1f ms", 1e3 * length * tick / TICKS));
    }
    int y = ROW;
    for (Map.Entry<String, Integer> row : rows.entrySet()) {
      row.setValue(y);
      text(svg, 4, y + 17, row.getKey());
      y += ROW;
    }
    for (Span span : spans) {
      int top = requireNonNull(rows.get(span.model()));
      boolean miss = span.kind() == Kind.MISS;
      double width = Math.max(1, WIDTH * (span.end() - span.start()) / length);
      box(
          svg,
          LABELS + WIDTH * span.start() / length,
          top + (miss ? 21 : 4),
          width,
          miss ? 4 : 16,
          span.kind().colour,
          span.label());
    }
    return svg.append("</svg>\n").toString();
  }

  private static void box(
      StringBuilder svg, double x, int y, double width, int height, String colour, String title) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"><title>%s</title></rect>%n",
            x,
            y,
            width,
            height,
            colour,
            escape(title)));
  }

  private static void text(StringBuilder svg, int x, int y, String words) {
    svg.append("<text x=\"" + x + "\" y=\"" + y + "\">" + escape(words) + "</text>\n");
  }

  private static String escape(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{Cc}", " ");
  }
}

package org.tactusrti.devs.trace;

import java.nio.file.Path;
import java.util.Locale;
import org.tactusrti.devs.Event;

/** How an event is written as text. */
enum TraceFormat {
  CSV {
    @Override
    String header() {
      return "time,round,source,port,value\n";
    }

    @Override
    String line(Event event) {
      return String.join(
              ",",
              Double.toString(event.time()),
              Integer.toString(event.round()),
              csv(event.source()),
              csv(event.port()),
              csv(event.value()))
          + "\n";
    }
  },

  JSON_LINES {
    @Override
    String header() {
      return "";
    }

    @Override
    String line(Event event) {
      return "{\"time\":"
          + event.time()
          + ",\"round\":"
          + event.round()
          + ",\"source\":"
          + json(event.source())
          + ",\"port\":"
          + json(event.port())
          + ",\"value\":"
          + json(event.value())
          + "}\n";
    }
  };

  abstract String header();

  abstract String line(Event event);

  static TraceFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv")) {
      return CSV;
    } else if (name.endsWith(".jsonl")) {
      return JSON_LINES;
    }
    throw new IllegalArgumentException(
        "cannot tell the format of the trace " + file + "; end its name with .csv or .jsonl");
  }

  private static String csv(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  private static String json(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints().forEach(c -> escape(c, quoted));
    return quoted.append('"').toString();
  }

  private static void escape(int c, StringBuilder to) {
    if (c == '"' || c == '\\') {
      to.append('\\').appendCodePoint(c);
      return;
    }
    switch (Character.getType(c)) {
      // Some readers split lines at the separators, and UTF-8 cannot hold a lone surrogate.
      case Character.CONTROL,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          to.append(String.format("\\u%04x", c));
      default -> to.appendCodePoint(c);
    }
  }
}

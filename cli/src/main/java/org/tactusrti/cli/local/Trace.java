package org.tactusrti.cli.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the federates of a run reported: by time, then by source, then in each source's order. */
public final class Trace {
  private static final String GRANT = "grant";

  /** A time advance grant if its kind is {@code grant}, and otherwise an event of the model. */
  public record Entry(double time, String source, String kind, String value) {
    private static final Pattern LINE =
        Pattern.compile("(\\d+(?:\\.\\d+)?(?:E-?\\d+)?)\t([^\t]+)\t(.*)");

    /** Reads a line of time, kind and value, with tabs between them. */
    static Optional<Entry> parse(String source, String line) {
      Matcher fields = LINE.matcher(line);
      return fields.matches()
          ? Optional.of(
              new Entry(
                  Double.parseDouble(fields.group(1)), source, fields.group(2), fields.group(3)))
          : Optional.empty();
    }
  }

  private final List<Entry> entries;

  Trace(List<Entry> entries) {
    this.entries =
        entries.stream()
            .sorted(Comparator.comparingDouble(Entry::time).thenComparing(Entry::source))
            .toList();
  }

  public List<Entry> events() {
    return entries.stream().filter(entry -> !entry.kind().equals(GRANT)).toList();
  }

  public List<Entry> grants() {
    return ofKind(GRANT);
  }

  public List<Entry> ofKind(String kind) {
    return entries.stream().filter(entry -> entry.kind().equals(kind)).toList();
  }

  /** Over the events alone, so that it does not depend on how time was advanced. */
  public String sha256() {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
    for (Entry event : events()) {
      digest.update(
          (event.time() + "\t" + event.source() + "\t" + event.value() + "\n").getBytes(UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** A line for each entry, with the time shown where it changes. */
  public List<String> table() {
    List<String> lines = new ArrayList<>();
    lines.add(row("time", "federate", "what happened"));
    String previous = "";
    for (Entry entry : entries) {
      String time = Double.toString(entry.time());
      lines.add(row(time.equals(previous) ? "" : time, entry.source(), entry.value()));
      previous = time;
    }
    return lines;
  }

  private static String row(String time, String source, String value) {
    return "%7s  %-8s  %s".formatted(time, source, value);
  }
}

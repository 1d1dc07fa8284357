package org.tactusrti.devsfederate.placement;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of a placement file. Whatever version 1 accepts, every later release must too. */
final class PlacementFormat {
  private static final String VERSION = "1";

  private static final String SPACES = "\\s\\p{Z}\\uFEFF";
  private static final String BARE = "[^" + SPACES + "#:,\"]++";
  private static final Pattern SPACE = Pattern.compile("[" + SPACES + "]*+");
  private static final Pattern DOT = Pattern.compile(SPACE + "\\." + SPACE);
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile(BARE);

  /** A name, which goes on past spaces only where they stand beside a dot. */
  private static final Pattern WORD =
      Pattern.compile("%1$s(?:(?:(?<=\\.)%2$s|%2$s(?=\\.))%1$s)*+".formatted(BARE, SPACE));

  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]|\"\")*+)\"");
  private static final Pattern VERSION_LINE =
      Pattern.compile(
          "(?is)%1$sversion(?![^%2$s])%1$s([^%2$s#:]++)%1$s(#.*)?".formatted(SPACE, SPACES));

  private final String text;
  private final String origin;
  private int position;

  private PlacementFormat(String text, String origin) {
    this.text = text;
    this.origin = origin;
  }

  static List<Line> parse(String text, Path file) {
    List<Line> lines = new ArrayList<>();
    boolean first = true;
    int number = 0;
    for (String each : text.lines().toList()) {
      number++;
      PlacementFormat line = new PlacementFormat(each, file + ":" + number + ": ");
      if (!line.isAtEnd()) {
        Matcher version = VERSION_LINE.matcher(each);
        if (version.matches()) {
          line.checkVersion(version.group(1), first);
        } else {
          lines.add(line.federateAndPaths());
        }
        first = false;
      }
    }
    return lines;
  }

  private void checkVersion(String version, boolean first) {
    if (!first) {
      throw fault("the version is given once, before any federate");
    } else if (!version.matches("[1-9][0-9]*")) {
      throw fault("\"" + version + "\" is not a format version; write \"version " + VERSION + "\"");
    } else if (!version.equals(VERSION)) {
      throw fault(
          "format version %s is newer than this release, which reads version %s; use a later Tactus"
              .formatted(version, VERSION));
    }
  }

  private Line federateAndPaths() {
    String federate = name("a federate's name");
    if (!take(':')) {
      throw fault(
          "expected a colon after "
              + federate
              + "; a line is \"federate: model, model\", with quotes around a name that has a space");
    }
    List<String> paths = new ArrayList<>();
    while (!isAtEnd()) {
      String path = name("a model's path");
      paths.add(path);
      if (!take(',') && !isAtEnd()) {
        throw fault(
            "expected a comma after "
                + path
                + ", or quotes around a path that has a space or a colon");
      }
    }
    return new Line(federate, paths, origin);
  }

  private String name(String what) {
    Matcher word = WORD.matcher(text).region(position, text.length());
    if (word.lookingAt()) {
      position = word.end();
      return DOT.matcher(word.group()).replaceAll(".");
    } else if (word.usePattern(QUOTED).lookingAt()) {
      position = word.end();
      return word.group(1).replace("\"\"", "\"");
    }
    char found = text.charAt(position);
    throw fault(
        found == '"' ? "a quote is not closed" : "expected " + what + " before '" + found + "'");
  }

  private boolean take(char mark) {
    boolean found = !isAtEnd() && text.charAt(position) == mark;
    position += found ? 1 : 0;
    return found;
  }

  /** Skips spaces, and says whether no more than a comment is left. */
  private boolean isAtEnd() {
    Matcher space = SPACE.matcher(text).region(position, text.length());
    position = space.lookingAt() ? space.end() : position;
    return position == text.length() || text.charAt(position) == '#';
  }

  private IllegalArgumentException fault(String cause) {
    return new IllegalArgumentException(origin + cause);
  }

  static String format(List<String> federates, Collection<Entry> entries) {
    Map<String, List<Entry>> byFederate = entries.stream().collect(groupingBy(Entry::federate));
    StringBuilder text = new StringBuilder("version " + VERSION + "\n");
    for (String federate : federates) {
      String paths =
          byFederate.getOrDefault(federate, List.of()).stream()
              .map(entry -> " " + quoted(entry.path()))
              .collect(joining(","));
      text.append(quoted(federate)).append(':').append(paths).append('\n');
    }
    return text.toString();
  }

  private static String quoted(String name) {
    return NEEDS_NO_QUOTES.matcher(name).matches() ? name : '"' + name.replace("\"", "\"\"") + '"';
  }
}

package org.tactusrti.devsfederate.placement;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a placement or a costs file: names, marks and a comment. Whatever version 1 accepts,
 * every later release must too.
 */
final class LineScanner {
  private static final String VERSION = "1";

  /** The first line of a file that Tactus writes. */
  static final String HEADING = "version " + VERSION + "\n";

  private static final String SPACES = "\\s\\p{Z}\\uFEFF";
  private static final String BARE = "[^" + SPACES + "#:,\"]++";
  private static final String ANY_SPACES = "[" + SPACES + "]*+";
  private static final Pattern SPACE = Pattern.compile(ANY_SPACES);
  private static final Pattern DOT = Pattern.compile(ANY_SPACES + "\\." + ANY_SPACES);
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile(BARE);

  /** A name, which goes on past spaces only where they stand beside a dot. */
  private static final Pattern WORD =
      Pattern.compile(
          BARE + "(?:(?:(?<=\\.)" + ANY_SPACES + "|" + ANY_SPACES + "(?=\\.))" + BARE + ")*+");

  private static final Pattern TAIL = Pattern.compile("(?s)" + ANY_SPACES + "(#.*)?$");
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]|\"\")*+)\"");
  private static final Pattern VERSION_LINE =
      Pattern.compile(
          "(?is)"
              + ANY_SPACES
              + "version(?![^"
              + SPACES
              + "])"
              + ANY_SPACES
              + "([^"
              + SPACES
              + "#:]++)"
              + ANY_SPACES
              + "(#.*)?");

  private final String text;
  private final String origin;
  private int position;

  private LineScanner(String text, String origin) {
    this.text = text;
    this.origin = origin;
  }

  /** The lines of a file, without blank lines, comments and the version line. */
  static List<LineScanner> statements(String text, Path file) {
    List<LineScanner> lines = new ArrayList<>();
    boolean first = true;
    int number = 0;
    for (String each : text.lines().toList()) {
      number++;
      LineScanner line = new LineScanner(each, file + ":" + number + ": ");
      if (each.split("#", 2)[0].indexOf(0) >= 0) {
        throw line.fault("this line has a NUL character; remove it");
      }
      if (!line.isAtEnd()) {
        Matcher version = VERSION_LINE.matcher(each);
        if (version.matches()) {
          line.checkVersion(version.group(1), first);
        } else {
          lines.add(line);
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

  String text() {
    return text;
  }

  /** What an error about this line starts with. */
  String origin() {
    return origin;
  }

  /** What is left of the line, without its comment and the spaces around it. */
  String rest() {
    return isAtEnd() ? "" : TAIL.matcher(text.substring(position)).replaceFirst("");
  }

  String name(String what) {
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

  boolean take(char mark) {
    boolean found = !isAtEnd() && text.charAt(position) == mark;
    position += found ? 1 : 0;
    return found;
  }

  /** Skips spaces, and says whether no more than a comment is left. */
  boolean isAtEnd() {
    Matcher space = SPACE.matcher(text).region(position, text.length());
    position = space.lookingAt() ? space.end() : position;
    return position == text.length() || text.charAt(position) == '#';
  }

  IllegalArgumentException fault(String cause) {
    return new IllegalArgumentException(origin + cause);
  }

  static String quoted(String name) {
    return NEEDS_NO_QUOTES.matcher(name).matches() ? name : '"' + name.replace("\"", "\"\"") + '"';
  }
}

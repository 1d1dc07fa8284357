package org.tactusrti.objectmodel.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plain, well-formed XML in UTF-8 that nearly every FOM is written in. In a new JVM, the
 * JDK's parser takes longer to start than this takes to finish.
 *
 * <p>It never refuses a document. It gives up at anything unusual, such as a DOCTYPE, a syntax
 * error or a size near a limit, and {@link XmlParser} then reads the document from its start. For
 * what it does read, it gives the same tree as that parser.
 */
final class PlainXmlScanner {
  // These three stay well below the limits of the JDK's parser.
  private static final int MOST_NAME_CHARACTERS = 200;
  private static final int MOST_ATTRIBUTES = 50;
  private static final int MOST_REFERENCES = 50_000;

  /** A longer text would cost too much memory here, where it is copied several times. */
  private static final int MOST_TEXT_BYTES = 1 << 20;

  private static final int NAME_SLOTS = 1024;

  /** Well-formed UTF-8 and then a NUL, which is no XML character and so ends every loop. */
  private final byte[] bytes;

  /** A cache of names by hash, each with a position where it stands in the content. */
  private final String[] names = new String[NAME_SLOTS];

  private final int[] namePositions = new int[NAME_SLOTS];

  private int at;
  private int line = 1;
  private int items;
  private int references;

  /** Whether what {@link #skipTo} last passed has an ampersand. */
  private boolean sawReference;

  /** Whether it has a carriage return, or anything but ASCII. */
  private boolean sawSpecial;

  /** The document is left to the JDK's parser. */
  private static final class NotPlain extends Exception {}

  private PlainXmlScanner(byte[] utf8) {
    bytes = Arrays.copyOf(utf8, utf8.length + 1);
  }

  /** Returns the {@code objectModel} element, or null if it gives up. */
  static @Nullable XmlElement scan(byte[] utf8) {
    try {
      return new PlainXmlScanner(utf8).document();
    } catch (NotPlain e) {
      return null;
    }
  }

  private XmlElement document() throws NotPlain {
    if (skip("<?xml ")) {
      declaration();
    }
    skipMarkup();
    require(skip("<"));
    XmlElement root = element(1);
    skipMarkup();
    require(at == bytes.length - 1 && root.name().equals("objectModel"));
    XmlElement namespace = root.child("xmlns");
    if (namespace != null) {
      require(namespace.text().contains("1516"));
    }
    return root;
  }

  /** The text is already decoded, so the name of the encoding does not matter. */
  private void declaration() throws NotPlain {
    require(skip("version=\"1.0\"") || skip("version='1.0'"));
    if (skip(" encoding=\"") || skip(" encoding='")) {
      byte quote = bytes[at - 1];
      name();
      require(bytes[at++] == quote);
    }
    if (skip(" standalone=\"")) {
      require(skip("yes\"") || skip("no\""));
    }
    require(skip("?>") || skip(" ?>"));
  }

  private void skipMarkup() throws NotPlain {
    do {
      skipSpace();
    } while (skipCommentOrInstruction());
  }

  private boolean skipCommentOrInstruction() throws NotPlain {
    if (skip("<!--")) {
      skipPast("--");
      require(skip(">"));
    } else if (skip("<?")) {
      require(!name().equalsIgnoreCase("xml") && skipSpace());
      skipPast("?>");
    } else {
      return false;
    }
    return true;
  }

  /** Starts after the opening angle bracket. */
  private XmlElement element(int depth) throws NotPlain {
    require(depth <= FomLimits.DEPTH && ++items <= FomLimits.ITEMS);
    int nameStart = at;
    String name = name();
    List<XmlElement> children = bytes[at] == '>' ? null : attributes(depth == 1);
    int startLine = line;
    String text = "";
    if (bytes[at++] == '/') {
      require(bytes[at++] == '>');
    } else {
      // An element's text is what follows its last child.
      while (true) {
        text = text();
        if (bytes[++at] == '/') {
          break;
        }
        children = children == null ? new ArrayList<>() : children;
        children.add(element(depth + 1));
      }
      require(isRepeat(nameStart, ++at, name.length()));
      at += name.length();
      if (bytes[at] != '>') {
        skipSpace();
      }
      require(bytes[at++] == '>');
    }
    return new XmlElement(name, startLine, text, children == null ? List.of() : children);
  }

  /** Stops at the slash or bracket that ends the tag. All attributes have the line of that end. */
  private List<XmlElement> attributes(boolean ofRoot) throws NotPlain {
    Map<String, String> values = new LinkedHashMap<>();
    while (skipSpace() && bytes[at] != '>' && bytes[at] != '/') {
      String name = name();
      skipSpace();
      require(skip("="));
      skipSpace();
      require(skip("\"") || skip("'"));
      int start = at;
      skipTo(bytes[at - 1]);
      StringBuilder value = new StringBuilder();
      resolve(start, at++, true, value);
      require(values.put(name, FomText.trim(value)) == null);
      require(values.size() <= MOST_ATTRIBUTES && ++items <= FomLimits.ITEMS);
    }
    require(bytes[at] == '>' || bytes[at] == '/');
    List<XmlElement> attributes = new ArrayList<>(values.size());
    for (Map.Entry<String, String> value : values.entrySet()) {
      attributes.add(
          ofRoot && value.getKey().equals("xmlns") ? 0 : attributes.size(),
          new XmlElement(value.getKey(), line, value.getValue(), List.of()));
    }
    return attributes;
  }

  /** The trimmed characters up to the next tag, without any comments among them. */
  private String text() throws NotPlain {
    int start = at;
    skipTo('<');
    byte next = bytes[at + 1];
    if (!sawReference && next != '!' && next != '?') {
      if (next != '/') {
        return "";
      }
      int end = at;
      while (start < end && bytes[start] > 0 && bytes[start] <= ' ') {
        start++;
      }
      while (start < end && bytes[end - 1] > 0 && bytes[end - 1] <= ' ') {
        end--;
      }
      if (start == end || !sawSpecial) {
        return start == end ? "" : new String(bytes, start, end - start, ISO_8859_1);
      }
    }
    StringBuilder text = new StringBuilder();
    resolve(start, at, false, text);
    while (skipCommentOrInstruction()) {
      start = at;
      skipTo('<');
      resolve(start, at, false, text);
    }
    return FomText.trim(text);
  }

  /** Appends characters with their references replaced and their line ends normalized. */
  private void resolve(int start, int end, boolean inAttribute, StringBuilder out) throws NotPlain {
    require(out.length() + end - start <= MOST_TEXT_BYTES);
    int copied = start;
    for (int i = start; i < end; i++) {
      byte c = bytes[i];
      if (c == '&' || c == '\r' || (inAttribute && (c == '\t' || c == '\n' || c == '<'))) {
        require(c != '<');
        out.append(string(copied, i));
        if (c == '&') {
          int name = i + 1;
          while (bytes[i] != ';') {
            require(++i < end);
          }
          require(++references <= MOST_REFERENCES);
          out.append(referent(string(name, i)));
        } else if (c != '\r' || bytes[i + 1] != '\n') {
          out.append(inAttribute ? ' ' : '\n');
        }
        copied = i + 1;
      }
    }
    out.append(string(copied, end));
  }

  private String string(int start, int end) {
    return new String(bytes, start, end - start, UTF_8);
  }

  private static char referent(String reference) throws NotPlain {
    return switch (reference) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      default -> {
        require(reference.startsWith("#") && reference.length() < 8);
        int radix = reference.startsWith("#x") ? 16 : 10;
        int code = 0;
        for (char c : reference.substring(radix == 16 ? 2 : 1).toCharArray()) {
          require(c < 0x80 && Character.digit(c, radix) >= 0);
          code = code * radix + Character.digit(c, radix);
        }
        require(isPlainCharacter(code));
        yield (char) code;
      }
    };
  }

  /** An ASCII name. Equal names are mostly one string, which is also that of an equal literal. */
  private String name() throws NotPlain {
    byte[] text = bytes;
    int start = at;
    int end = start;
    int hash = 0;
    for (byte c = text[end]; ; c = text[++end]) {
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
      if (!letter && (end == start || c < '-' || c > ':' || c == '/')) {
        break;
      }
      hash = 31 * hash + c;
    }
    at = end;
    int slot = hash & (NAME_SLOTS - 1);
    String name = names[slot];
    if (name == null
        || name.length() != end - start
        || !isRepeat(namePositions[slot], start, end - start)) {
      require(end > start && end - start <= MOST_NAME_CHARACTERS);
      name = string(start, end).intern();
      names[slot] = name;
      namePositions[slot] = start;
    }
    return name;
  }

  private boolean isRepeat(int first, int second, int length) {
    byte[] text = bytes;
    for (int i = 0; i < length; i++) {
      if (text[first + i] != text[second + i]) {
        return false;
      }
    }
    return true;
  }

  /** Moves to the next such character, checking those that it passes and counting their lines. */
  private void skipTo(int stop) throws NotPlain {
    byte[] text = bytes;
    int i = at;
    sawReference = false;
    sawSpecial = false;
    for (byte c = text[i]; c != stop; c = text[++i]) {
      if (c == '\n') {
        line++;
      } else if (c == '\r') {
        sawSpecial = true;
        line += text[i + 1] == '\n' ? 0 : 1;
      } else if (c == '&') {
        sawReference = true;
      } else if (c == '>') {
        require(text[i - 1] != ']');
      } else if (c < ' ' && c != '\t') {
        sawSpecial = true;
        // XML allows no other control character, nor U+FFFE or U+FFFF.
        require(
            c < 0
                && (c != (byte) 0xEF || text[i + 1] != (byte) 0xBF || (text[i + 2] & 0xFF) < 0xBE));
      }
    }
    at = i;
  }

  private void skipPast(String end) throws NotPlain {
    for (skipTo(end.charAt(0)); !skip(end); skipTo(end.charAt(0))) {
      at++;
    }
  }

  /** Returns whether there was any space. */
  private boolean skipSpace() {
    int start = at;
    for (byte c = bytes[at]; c == ' ' || c == '\t' || c == '\n' || c == '\r'; c = bytes[++at]) {
      line += c == '\n' || (c == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
    }
    return at > start;
  }

  private boolean skip(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (bytes[at + i] != expected.charAt(i)) {
        return false;
      }
    }
    at += expected.length();
    return true;
  }

  /** Whether XML allows it, and it fits one {@code char}. */
  private static boolean isPlainCharacter(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : c < Character.MIN_SURROGATE || (c > Character.MAX_SURROGATE && c < 0xFFFE);
  }

  private static void require(boolean plain) throws NotPlain {
    if (!plain) {
      throw new NotPlain();
    }
  }
}

package org.tactusrti.objectmodel.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plain, well-formed XML that nearly every FOM is written in. In a new JVM, the JDK's
 * parser takes longer to start than this takes to finish.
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

  private static final int NAME_SLOTS = 1024;

  private final String content;

  /** The content and then a NUL, which is no XML character and so ends every loop. */
  private final char[] chars;

  /** A cache of names by hash, each with a position where it stands in the content. */
  private final String[] names = new String[NAME_SLOTS];

  private final int[] namePositions = new int[NAME_SLOTS];

  private int at;
  private int line;
  private int items;
  private int references;

  /** Whether what {@link #skipTo} last passed has an ampersand, and whether it has a return. */
  private boolean sawReference;

  private boolean sawReturn;

  /** The document is left to the JDK's parser. */
  private static final class NotPlain extends Exception {}

  private PlainXmlScanner(FomText text) {
    content = text.content();
    chars = new char[content.length() + 1];
    content.getChars(0, content.length(), chars, 0);
    line = text.firstLine();
  }

  /** Returns the {@code objectModel} element, or null if it gives up. */
  static @Nullable XmlElement scan(FomText text) {
    try {
      return new PlainXmlScanner(text).document();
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
    require(at == content.length() && root.name().equals("objectModel"));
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
      char quote = chars[at - 1];
      name();
      require(chars[at++] == quote);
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
    List<XmlElement> children = chars[at] == '>' ? null : attributes(depth == 1);
    int startLine = line;
    String text = "";
    if (chars[at++] == '/') {
      require(chars[at++] == '>');
    } else {
      // An element's text is what follows its last child.
      while (true) {
        text = text();
        if (chars[++at] == '/') {
          break;
        }
        children = children == null ? new ArrayList<>() : children;
        children.add(element(depth + 1));
      }
      require(isRepeat(nameStart, ++at, name.length()));
      at += name.length();
      if (chars[at] != '>') {
        skipSpace();
      }
      require(chars[at++] == '>');
    }
    return new XmlElement(name, startLine, text, children == null ? List.of() : children);
  }

  /** Stops at the slash or bracket that ends the tag. All attributes have the line of that end. */
  private List<XmlElement> attributes(boolean ofRoot) throws NotPlain {
    Map<String, String> values = new LinkedHashMap<>();
    while (skipSpace() && chars[at] != '>' && chars[at] != '/') {
      String name = name();
      skipSpace();
      require(skip("="));
      skipSpace();
      require(skip("\"") || skip("'"));
      int start = at;
      skipTo(chars[at - 1]);
      StringBuilder value = new StringBuilder();
      resolve(start, at++, true, value);
      require(values.put(name, FomText.trim(value)) == null);
      require(values.size() <= MOST_ATTRIBUTES && ++items <= FomLimits.ITEMS);
    }
    require(chars[at] == '>' || chars[at] == '/');
    List<XmlElement> attributes = new ArrayList<>();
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
    char next = chars[at + 1];
    if (!sawReference && next != '!' && next != '?') {
      if (next != '/') {
        return "";
      }
      int end = at;
      while (start < end && FomText.isBlank(chars[start])) {
        start++;
      }
      while (start < end && FomText.isBlank(chars[end - 1])) {
        end--;
      }
      if (start == end || !sawReturn) {
        return start == end ? "" : content.substring(start, end);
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
    int copied = start;
    for (int i = start; i < end; i++) {
      char c = chars[i];
      if (c == '&' || c == '\r' || (inAttribute && (c < ' ' || c == '<'))) {
        require(c != '<');
        out.append(chars, copied, i - copied);
        if (c == '&') {
          int semicolon = content.indexOf(';', i);
          require(semicolon > i && semicolon < end && ++references <= MOST_REFERENCES);
          out.append(referent(content.substring(i + 1, semicolon)));
          i = semicolon;
        } else if (c != '\r' || chars[i + 1] != '\n') {
          out.append(inAttribute ? ' ' : '\n');
        }
        copied = i + 1;
      }
    }
    out.append(chars, copied, end - copied);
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
    char[] text = chars;
    int start = at;
    int end = start;
    int hash = 0;
    for (char c = text[end]; ; c = text[++end]) {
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
      name = content.substring(start, end).intern();
      names[slot] = name;
      namePositions[slot] = start;
    }
    return name;
  }

  private boolean isRepeat(int first, int second, int length) {
    char[] text = chars;
    for (int i = 0; i < length; i++) {
      if (text[first + i] != text[second + i]) {
        return false;
      }
    }
    return true;
  }

  /** Moves to the next such character, checking those that it passes and counting their lines. */
  private void skipTo(char stop) throws NotPlain {
    char[] text = chars;
    int i = at;
    sawReference = false;
    sawReturn = false;
    for (char c = text[i]; c != stop; c = text[++i]) {
      if (c == '\n') {
        line++;
      } else if (c == '\r') {
        sawReturn = true;
        line += text[i + 1] == '\n' ? 0 : 1;
      } else if (c == '&') {
        sawReference = true;
      } else if (c == '>') {
        require(text[i - 1] != ']');
      } else if ((c < ' ' && c != '\t') || c >= Character.MIN_SURROGATE) {
        require(isPlainCharacter(c));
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
    for (char c = chars[at]; c == ' ' || c == '\t' || c == '\n' || c == '\r'; c = chars[++at]) {
      line += c == '\n' || (c == '\r' && chars[at + 1] != '\n') ? 1 : 0;
    }
    return at > start;
  }

  private boolean skip(String expected) {
    boolean found = content.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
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

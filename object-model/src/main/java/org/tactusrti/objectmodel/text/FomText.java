package org.tactusrti.objectmodel.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a FOM file.
 *
 * @param location the file, as messages show it
 * @param content never empty, with no blanks at either end
 * @param firstLine the line of the file on which {@code content} begins
 */
public record FomText(String location, String content, int firstLine) {

  private static final char END_OF_FILE_MARK = 0x1A;
  private static final char REPLACEMENT = 0xFFFD;

  /** Editors change the encoding and leave the declaration, so the bytes are believed first. */
  public static FomText decode(String location, byte[] bytes) throws FomException {
    if (bytes.length > FomLimits.FILE_BYTES) {
      throw FomException.couldNotRead(FomLimits.tooLarge(location));
    }
    String wide = decodeWide(bytes);
    String text = wide != null ? wide : decodeNarrow(location, bytes);
    int end = text.length();
    while (end > 0 && isPadding(text.charAt(end - 1))) {
      end--;
    }
    int start = 0;
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    int zero = text.indexOf(0);
    if (zero >= 0 && (zero < end || start == end)) {
      throw FomException.couldNotRead(
          "%s, line %d: a NUL character; the file is binary or damaged, not a FOM in XML or FED"
              .formatted(location, 1 + lineEnds(text, zero)));
    }
    if (start == end) {
      throw FomException.couldNotRead(location + ": the file is empty");
    }
    return new FomText(location, text.substring(start, end), 1 + lineEnds(text, start));
  }

  public boolean isXml() {
    return content.charAt(0) == '<';
  }

  /** Returns the {@code objectModel} element; any other root is refused. */
  public XmlElement parseXml() throws FomException {
    XmlElement root = PlainXmlScanner.scan(this);
    return root != null ? root : XmlParser.parse(this);
  }

  /** A refusal that points at a line of this file. */
  public FomException error(int line, String cause) {
    return FomException.couldNotRead(location + ", line " + line + ": " + cause);
  }

  FomException tooDeep(int line) {
    return error(
        line, "nested more than " + FomLimits.DEPTH + " levels deep, the limit for a FOM module");
  }

  FomException excess(int line, int limit, String what) {
    return error(line, FomLimits.excess(limit, what, "a FOM module"));
  }

  int lastLine() {
    return firstLine + lineEnds(content, content.length());
  }

  private static int lineEnds(String text, int before) {
    int count = 0;
    for (int i = 0; i < before; i++) {
      count += endsLine(text, i) ? 1 : 0;
    }
    return count;
  }

  static boolean endsLine(String text, int index) {
    char c = text.charAt(index);
    return c == '\n' || (c == '\r' && !text.startsWith("\n", index + 1));
  }

  /** Includes the no-break and zero-width spaces that come with text pasted from documents. */
  static boolean isBlank(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  static String trim(CharSequence value) {
    int start = 0;
    int end = value.length();
    while (start < end && isBlank(value.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(value.charAt(end - 1))) {
      end--;
    }
    return start == end ? "" : value.subSequence(start, end).toString();
  }

  private static boolean isPadding(char c) {
    return isBlank(c) || c == 0 || c == END_OF_FILE_MARK;
  }

  /**
   * Null unless the bytes are UTF-16 or UTF-32. A stray NUL at the start of other text looks like
   * that too, but does not give two ASCII characters in a row, as every FOM has.
   */
  private static @Nullable String decodeWide(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    if (wide == null) {
      return null;
    }
    String text = new String(bytes, wide);
    boolean marked = bytes[0] != 0 && bytes[1] != 0;
    return marked || Pattern.compile("[\\x01-\\x7F]{2}").matcher(text).find() ? text : null;
  }

  /** Without a byte-order mark, the zeros around the first character, an ASCII one, tell. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    int head = ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF);
    if (head == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head == 0xFEFF || bytes[0] == 0) {
      return UTF_16BE;
    }
    if (head == 0xFFFE || bytes[1] == 0) {
      boolean fourBytes = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
      return fourBytes ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    return null;
  }

  private static String decodeNarrow(String location, byte[] bytes) throws FomException {
    String utf8 = new String(bytes, UTF_8);
    boolean wellFormed = utf8.indexOf(REPLACEMENT) < 0;
    String head = new String(bytes, 0, Math.min(bytes.length, 512), ISO_8859_1);
    String declared = legacyEncoding(head);
    if (declared != null) {
      try {
        Charset legacy = Charset.forName(declared);
        // Text in a one-byte code page is almost never well-formed UTF-8 by chance.
        boolean oneByte = legacy.canEncode() && legacy.newEncoder().maxBytesPerChar() == 1;
        return wellFormed && oneByte ? utf8 : new String(bytes, legacy);
      } catch (IllegalArgumentException unknown) {
        if (!wellFormed) {
          throw FomException.couldNotRead(
              location + ": unknown encoding \"" + declared + "\"; save it as UTF-8", unknown);
        }
      }
    }
    return wellFormed ? utf8 : decodeUtf8OrWindows1252(bytes);
  }

  /** The encoding that the XML declaration names, unless that is Unicode or ASCII. */
  private static @Nullable String legacyEncoding(String head) {
    // The usual declarations are told without a regular expression, which is slow to start.
    String usual = "<?xml version=\"1.0\" encoding=\"utf";
    if (head.regionMatches(true, 0, usual, 0, usual.length()) || !head.contains("encoding")) {
      return null;
    }
    Matcher declared =
        Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']\\s*([^\"'\\s]+)").matcher(head);
    return declared.lookingAt() && !declared.group(1).matches("(?i)utf.*|ucs.*|unicode|.*ascii")
        ? declared.group(1)
        : null;
  }

  /** Byte by byte, because one pasted character is enough to mix the two in a file. */
  private static String decodeUtf8OrWindows1252(byte[] bytes) {
    byte[] everyByte = new byte[256];
    for (int i = 0; i < everyByte.length; i++) {
      everyByte[i] = (byte) i;
    }
    String windows = new String(everyByte, Charset.forName("windows-1252"));
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put(windows.charAt(Byte.toUnsignedInt(in.get())));
    }
    return out.flip().toString();
  }
}

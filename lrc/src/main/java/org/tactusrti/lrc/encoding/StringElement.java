package org.tactusrti.lrc.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import hla.rti1516e.encoding.HLAASCIIstring;
import hla.rti1516e.encoding.HLAunicodeString;
import org.jspecify.annotations.Nullable;

/**
 * A string as a count and that many characters of one width. Null, which existing federates pass,
 * stands for the empty string.
 */
abstract class StringElement extends AlignedElement {
  private final int width;
  private String value = "";

  private StringElement(String name, int width, @Nullable String value) {
    super(name);
    this.width = width;
    setValue(value);
  }

  public final String getValue() {
    return value;
  }

  public final void setValue(@Nullable String value) {
    this.value = value == null ? "" : value;
  }

  @Override
  public final int getOctetBoundary() {
    return Integer.BYTES;
  }

  @Override
  public final int getEncodedLength() {
    return Integer.BYTES + width * value.length();
  }

  @Override
  final void write(ByteWrapper bytes) {
    bytes.verify(getEncodedLength());
    bytes.putInt(value.length());
    int at = bytes.getPos();
    bytes.advance(width * value.length());
    writeChars(value.toCharArray(), bytes.array(), at);
  }

  @Override
  final void read(ByteWrapper bytes) throws DecoderException {
    int count = readCount(bytes, width);
    int at = bytes.getPos();
    bytes.advance(width * count);
    value = readChars(count, bytes.array(), at);
  }

  abstract void writeChars(char[] chars, byte[] array, int at);

  abstract String readChars(int count, byte[] array, int at);

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof StringElement that && width == that.width && value.equals(that.value);
  }

  @Override
  public final int hashCode() {
    return value.hashCode();
  }

  @Override
  public final String toString() {
    return value;
  }

  /**
   * Takes bytes above 127 as Latin-1, so that whatever another federate sends passes through
   * intact.
   */
  static final class Ascii extends StringElement implements HLAASCIIstring {
    Ascii(@Nullable String value) {
      super("HLAASCIIstring", Byte.BYTES, value);
    }

    @Override
    void writeChars(char[] chars, byte[] array, int at) {
      for (int i = 0; i < chars.length; i++) {
        if (chars[i] > 0xFF) {
          throw new EncoderException(
              "HLAASCIIstring cannot hold U+%04X; use HLAunicodeString".formatted((int) chars[i]));
        }
        array[at + i] = (byte) chars[i];
      }
    }

    @Override
    String readChars(int count, byte[] array, int at) {
      return new String(array, at, count, ISO_8859_1);
    }
  }

  /** Counts UTF-16 code units, not code points, and adds no byte order mark. */
  static final class Unicode extends StringElement implements HLAunicodeString {
    Unicode(@Nullable String value) {
      super("HLAunicodeString", Character.BYTES, value);
    }

    @Override
    void writeChars(char[] chars, byte[] array, int at) {
      for (int i = 0; i < chars.length; i++) {
        array[at + 2 * i] = (byte) (chars[i] >>> Byte.SIZE);
        array[at + 2 * i + 1] = (byte) chars[i];
      }
    }

    @Override
    String readChars(int count, byte[] array, int at) {
      char[] chars = new char[count];
      for (int i = 0; i < count; i++) {
        chars[i] = (char) ((array[at + 2 * i] << Byte.SIZE) | (array[at + 2 * i + 1] & 0xFF));
      }
      return new String(chars);
    }
  }
}

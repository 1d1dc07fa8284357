package org.tactusrti.time.types;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import java.nio.ByteBuffer;

/** The encoding that all four standard time and interval types share: 64 bits, big-endian. */
final class EightBytes {
  private EightBytes() {}

  static void write(long bits, byte[] buffer, int offset) throws CouldNotEncode {
    if (!fits(buffer, offset)) {
      throw new CouldNotEncode(shortfall(buffer, offset));
    }
    ByteBuffer.wrap(buffer).putLong(offset, bits);
  }

  static long read(byte[] buffer, int offset) throws CouldNotDecode {
    if (!fits(buffer, offset)) {
      throw new CouldNotDecode(shortfall(buffer, offset));
    }
    return ByteBuffer.wrap(buffer).getLong(offset);
  }

  /**
   * Also reads a value of the management object model, which has a count in front. Taken for the
   * start of a number, that count would give about 1e-313, which is nobody's time. An integer has
   * no such form, since there the count would give an ordinary time.
   */
  static double readDouble(byte[] buffer, int offset) throws CouldNotDecode {
    boolean counted =
        offset == 0
            && buffer.length == Integer.BYTES + Long.BYTES
            && ByteBuffer.wrap(buffer).getInt() == Long.BYTES;
    return Double.longBitsToDouble(read(buffer, counted ? Integer.BYTES : offset));
  }

  private static boolean fits(byte[] buffer, int offset) {
    return offset >= 0 && offset <= buffer.length - Long.BYTES;
  }

  private static String shortfall(byte[] buffer, int offset) {
    return "a time or interval takes 8 bytes, which a buffer of %d does not have at offset %d"
        .formatted(buffer.length, offset);
  }
}

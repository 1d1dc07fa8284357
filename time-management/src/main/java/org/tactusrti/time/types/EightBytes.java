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

  private static boolean fits(byte[] buffer, int offset) {
    return offset >= 0 && offset <= buffer.length - Long.BYTES;
  }

  private static String shortfall(byte[] buffer, int offset) {
    return "a time or interval takes 8 bytes, which a buffer of %d does not have at offset %d"
        .formatted(buffer.length, offset);
  }
}

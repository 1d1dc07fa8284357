package org.tactusrti.devsfederate.time;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import java.nio.ByteBuffer;

/** The encoding of times and intervals: an HLAfloat64BE followed by an HLAinteger64BE. */
final class SixteenBytes {
  static final int LENGTH = Double.BYTES + Long.BYTES;

  private SixteenBytes() {}

  static void write(SuperdenseTime value, byte[] buffer, int offset) throws CouldNotEncode {
    if (!fits(buffer, offset)) {
      throw new CouldNotEncode(shortfall(buffer, offset));
    }
    ByteBuffer.wrap(buffer, offset, LENGTH).putDouble(value.time()).putLong(value.step());
  }

  static SuperdenseTime read(byte[] buffer, int offset) throws CouldNotDecode {
    if (!fits(buffer, offset)) {
      throw new CouldNotDecode(shortfall(buffer, offset));
    }
    // A value of the management object model has a count in front, with which no time begins.
    boolean counted =
        offset == 0
            && buffer.length == Integer.BYTES + LENGTH
            && ByteBuffer.wrap(buffer).getInt() == LENGTH;
    ByteBuffer bytes = ByteBuffer.wrap(buffer, counted ? Integer.BYTES : offset, LENGTH);
    return new SuperdenseTime(bytes.getDouble(), bytes.getLong());
  }

  private static boolean fits(byte[] buffer, int offset) {
    return offset >= 0 && offset <= buffer.length - LENGTH;
  }

  private static String shortfall(byte[] buffer, int offset) {
    return "superdense time takes 16 bytes, which a buffer of %d does not have at offset %d"
        .formatted(buffer.length, offset);
  }
}

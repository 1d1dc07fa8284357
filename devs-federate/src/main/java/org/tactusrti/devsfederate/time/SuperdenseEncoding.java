package org.tactusrti.devsfederate.time;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;

/** The encoding of times and intervals: an HLAfloat64BE followed by an HLAinteger64BE. */
final class SuperdenseEncoding {
  static final int LENGTH = Double.BYTES + Long.BYTES;

  private SuperdenseEncoding() {}

  static void write(SuperdenseTime value, byte[] buffer, int offset) throws CouldNotEncode {
    if (!fits(buffer, offset)) {
      throw new CouldNotEncode(shortfall(buffer, offset));
    }
    putLong(Double.doubleToRawLongBits(value.time()), buffer, offset);
    putLong(value.step(), buffer, offset + Double.BYTES);
  }

  static SuperdenseTime read(byte[] buffer, int offset) throws CouldNotDecode {
    if (!fits(buffer, offset)) {
      throw new CouldNotDecode(shortfall(buffer, offset));
    }
    // A value of the management object model has a count in front, with which no time begins.
    boolean counted =
        offset == 0
            && buffer.length == Integer.BYTES + LENGTH
            && getLong(buffer, 0) >>> Integer.SIZE == LENGTH;
    int start = counted ? Integer.BYTES : offset;
    return new SuperdenseTime(
        Double.longBitsToDouble(getLong(buffer, start)), getLong(buffer, start + Double.BYTES));
  }

  // A ByteBuffer would do, but costs a dozen calls for each value until it has been compiled.
  private static void putLong(long value, byte[] buffer, int offset) {
    for (int i = 0; i < Long.BYTES; i++) {
      buffer[offset + i] = (byte) (value >>> (Byte.SIZE * (Long.BYTES - 1 - i)));
    }
  }

  private static long getLong(byte[] buffer, int offset) {
    long value = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      value = (value << Byte.SIZE) | (buffer[offset + i] & 0xff);
    }
    return value;
  }

  private static boolean fits(byte[] buffer, int offset) {
    return offset >= 0 && offset <= buffer.length - LENGTH;
  }

  private static String shortfall(byte[] buffer, int offset) {
    return "superdense time takes 16 bytes, which a buffer of %d does not have at offset %d"
        .formatted(buffer.length, offset);
  }
}

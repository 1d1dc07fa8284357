package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A value of one to eight bytes, whose boundary is its width. Two are equal when they have the same
 * encoding and bits.
 */
abstract class Scalar extends AlignedElement {
  private final int width;
  private final boolean bigEndian;

  /** The value, in the low {@code width} bytes; the rest mean nothing. */
  long bits;

  Scalar(String name, int width, ByteOrder order) {
    super(name);
    this.width = width;
    this.bigEndian = order == ByteOrder.BIG_ENDIAN;
  }

  @Override
  public final int getOctetBoundary() {
    return width;
  }

  @Override
  public final int getEncodedLength() {
    return width;
  }

  @Override
  final void write(ByteWrapper bytes) {
    int at = bytes.getPos();
    bytes.advance(width);
    store(bytes.array(), at);
  }

  @Override
  final void read(ByteWrapper bytes) {
    int at = bytes.getPos();
    bytes.advance(width);
    load(bytes.array(), at);
  }

  @Override
  public final byte[] toByteArray() {
    byte[] array = new byte[width];
    store(array, 0);
    return array;
  }

  @Override
  public final void decode(byte[] array) throws DecoderException {
    if (array.length >= width) {
      load(array, 0);
    } else {
      super.decode(array);
    }
  }

  private void store(byte[] array, int at) {
    long rest = bits;
    for (int i = 0; i < width; i++, rest >>>= Byte.SIZE) {
      array[at + (bigEndian ? width - 1 - i : i)] = (byte) rest;
    }
  }

  private void load(byte[] array, int at) {
    long value = 0;
    for (int i = 0; i < width; i++) {
      value = (value << Byte.SIZE) | (array[at + (bigEndian ? i : width - 1 - i)] & 0xFF);
    }
    bits = value;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Scalar that
        && name.equals(that.name)
        && significantBits() == that.significantBits();
  }

  @Override
  public final int hashCode() {
    return Long.hashCode(significantBits());
  }

  private long significantBits() {
    return bits & (-1L >>> (Long.SIZE - Byte.SIZE * width));
  }
}

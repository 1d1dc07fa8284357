package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A value of one to eight bytes, whose boundary is its width. Two are equal when they have the same
 * encoding and bits.
 */
abstract class Scalar extends AlignedElement {
  private final int width;
  private final ByteOrder order;

  /** The value, in the low {@code width} bytes; the rest mean nothing. */
  long bits;

  Scalar(String name, int width, ByteOrder order) {
    super(name);
    this.width = width;
    this.order = order;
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
    bytes.verify(width);
    for (int i = 0; i < width; i++) {
      bytes.put((int) (bits >>> shift(i)));
    }
  }

  @Override
  final void read(ByteWrapper bytes) {
    bytes.verify(width);
    bits = 0;
    for (int i = 0; i < width; i++) {
      bits |= (long) bytes.get() << shift(i);
    }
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

  private int shift(int index) {
    return Byte.SIZE * (order == ByteOrder.BIG_ENDIAN ? width - 1 - index : index);
  }

  private long significantBits() {
    return bits & (-1L >>> (Long.SIZE - Byte.SIZE * width));
  }
}

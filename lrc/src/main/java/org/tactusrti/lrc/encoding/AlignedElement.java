package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;

/**
 * What every encoder shares: starting on its boundary, and turning a short buffer into the
 * standard's exceptions.
 */
abstract class AlignedElement implements DataElement {
  /** The standard's name of the encoding, for messages. */
  final String name;

  AlignedElement(String name) {
    this.name = name;
  }

  /** Writes the value; {@code bytes} is already on the boundary. */
  abstract void write(ByteWrapper bytes);

  /** Reads the value; {@code bytes} is already on the boundary. */
  abstract void read(ByteWrapper bytes) throws DecoderException;

  @Override
  public final void encode(ByteWrapper bytes) {
    try {
      Padding.write(bytes, getOctetBoundary());
      write(bytes);
    } catch (ArrayIndexOutOfBoundsException full) {
      throw new EncoderException("no room for " + name + ": " + full.getMessage(), full);
    }
  }

  @Override
  public byte[] toByteArray() {
    var bytes = new ByteWrapper(getEncodedLength());
    encode(bytes);
    return bytes.array();
  }

  @Override
  public final void decode(ByteWrapper bytes) throws DecoderException {
    try {
      bytes.align(getOctetBoundary());
      read(bytes);
    } catch (ArrayIndexOutOfBoundsException truncated) {
      throw new DecoderException(name + " is truncated: " + truncated.getMessage(), truncated);
    }
  }

  @Override
  public void decode(byte[] bytes) throws DecoderException {
    decode(new ByteWrapper(bytes));
  }

  /**
   * Reads a count of items, refusing one that the rest of the input could not hold, before anything
   * is allocated for it.
   */
  final int readCount(ByteWrapper bytes, int leastItemLength) throws DecoderException {
    int count = bytes.getInt();
    if (count < 0) {
      throw new DecoderException(name + " has a negative count, " + count);
    }
    if (count > bytes.remaining() / leastItemLength) {
      throw new DecoderException(
          "%s has a count of %d, but only %d bytes remain"
              .formatted(name, count, bytes.remaining()));
    }
    return count;
  }

  /** Decodes a field or element, adding its place to the message of a failure. */
  final void readPart(DataElement part, int index, ByteWrapper bytes) throws DecoderException {
    bytes.align(part.getOctetBoundary());
    try {
      part.decode(bytes);
    } catch (DecoderException failure) {
      throw new DecoderException(name + "[" + index + "]: " + failure.getMessage(), failure);
    }
  }
}

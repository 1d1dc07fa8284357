package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAopaqueData;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A count and that many bytes. The array is shared with the caller, since it may be large; decoding
 * makes a new one.
 */
final class OpaqueBytes extends AlignedElement implements HLAopaqueData {
  private byte[] value;

  OpaqueBytes(byte @Nullable [] value) {
    super("HLAopaqueData");
    setValue(value);
  }

  @Override
  public byte[] getValue() {
    return value;
  }

  @Override
  public void setValue(byte @Nullable [] value) {
    this.value = value == null ? new byte[0] : value;
  }

  @Override
  public int size() {
    return value.length;
  }

  @Override
  public byte get(int index) {
    return value[index];
  }

  @Override
  public Iterator<Byte> iterator() {
    return IntStream.range(0, size()).mapToObj(this::get).iterator();
  }

  @Override
  public int getOctetBoundary() {
    return Integer.BYTES;
  }

  @Override
  public int getEncodedLength() {
    return Integer.BYTES + value.length;
  }

  @Override
  void write(ByteWrapper bytes) {
    bytes.putInt(value.length);
    bytes.put(value);
  }

  @Override
  void read(ByteWrapper bytes) throws DecoderException {
    value = new byte[readCount(bytes, Byte.BYTES)];
    bytes.get(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OpaqueBytes that && Arrays.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(value);
  }

  @Override
  public String toString() {
    return HexFormat.of().formatHex(value);
  }
}

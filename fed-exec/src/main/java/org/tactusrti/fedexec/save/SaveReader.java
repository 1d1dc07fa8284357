package org.tactusrti.fedexec.save;

import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.tactusrti.fedexec.save.SaveStore.SaveFile;

/** Finds the fields of a stored save, and holds only one block of the file to do so. */
public final class SaveReader {
  /** The bytes of the file from {@code start} up to {@code end}. */
  public record Span(long start, long end) {
    public int size() {
      return (int) (end - start);
    }

    public boolean isEmpty() {
      return start == end;
    }

    /** What follows a field at the start of this span. */
    public Span after(Field field) {
      return new Span(field.whole().end(), end);
    }
  }

  /** One field of a message: with its tag and length, and without. */
  public record Field(int number, Span whole, Span content) {}

  private final SaveFile file;
  private final Span content;
  private final int expectedChecksum;
  private final ContentChecksum checksum;
  private final ByteBuffer block = ByteBuffer.allocate(SaveFormat.BLOCK_BYTES).limit(0);
  private long blockStart;
  private long position;
  private long bytesRead;

  /**
   * Reads the header.
   *
   * @throws IOException with what is wrong with it
   */
  public SaveReader(SaveFile file) throws IOException {
    this.file = file;
    expectedChecksum = SaveFormat.readHeader(file);
    content = new Span(SaveFormat.HEADER_BYTES, file.size());
    checksum = new ContentChecksum(file);
  }

  /** Checks some more of the content against the checksum, and says whether all is checked. */
  public boolean verify() throws IOException {
    if (!checksum.proceed()) {
      return false;
    }
    if (checksum.value() != expectedChecksum) {
      throw new IOException("it is altered: its checksum does not match its content");
    }
    return true;
  }

  /** The message {@code Save}. */
  public Span content() {
    return content;
  }

  /** How many bytes have been read for fields so far, which is a measure of the work done. */
  public long bytesRead() {
    return bytesRead;
  }

  /** The field with which a span starts. */
  public Field firstField(Span span) throws IOException {
    position = span.start();
    int tag = (int) varint();
    long size =
        switch (WireFormat.getTagWireType(tag)) {
          case WireFormat.WIRETYPE_VARINT -> {
            varint();
            yield 0;
          }
          case WireFormat.WIRETYPE_FIXED32 -> Integer.BYTES;
          case WireFormat.WIRETYPE_FIXED64 -> Long.BYTES;
          case WireFormat.WIRETYPE_LENGTH_DELIMITED -> varint();
          default -> throw malformed();
        };
    if (size < 0 || size > span.end() - position) {
      throw malformed();
    }
    return new Field(
        WireFormat.getTagFieldNumber(tag),
        new Span(span.start(), position + size),
        new Span(position, position + size));
  }

  private long varint() throws IOException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = block.get(load(position++));
      value |= (long) (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw malformed();
  }

  void copy(Span span, ByteBuffer into) throws IOException {
    for (long from = span.start(); from < span.end(); ) {
      int offset = load(from);
      int size = (int) Math.min(block.limit() - offset, span.end() - from);
      into.put(block.array(), offset, size);
      from += size;
    }
  }

  /** Makes the block hold this byte of the file, and returns its index there. */
  private int load(long wanted) throws IOException {
    if (wanted >= content.end()) {
      throw malformed();
    }
    if (wanted < blockStart || wanted >= blockStart + block.limit()) {
      blockStart = wanted - wanted % block.capacity();
      file.read(
          blockStart,
          block.clear().limit((int) Math.min(block.capacity(), content.end() - blockStart)));
      bytesRead += block.limit();
    }
    return (int) (wanted - blockStart);
  }

  private IOException malformed() {
    return new IOException("its content is malformed near byte " + position);
  }
}

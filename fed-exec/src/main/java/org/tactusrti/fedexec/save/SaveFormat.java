package org.tactusrti.fedexec.save;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.tactusrti.fedexec.save.SaveStore.SaveFile;
import org.tactusrti.wire.proto.Save;

/** The bytes of a save: a header of mark, version, length and checksum, and then a {@link Save}. */
final class SaveFormat {
  static final int HEADER_BYTES = Long.BYTES + 3 * Integer.BYTES;

  /** The largest file. A Protocol Buffers message has at most 2 GiB. */
  static final int MOST_BYTES = Integer.MAX_VALUE - HEADER_BYTES;

  /** How much is read or written at a time. */
  static final int BLOCK_BYTES = 64 << 10;

  /** Version 2 has the layout of version 1, and fields that a reader of that would overlook. */
  private static final int VERSION = 2;

  /** "TACTUSSV" */
  private static final long MARK = 0x5441_4354_5553_5356L;

  private SaveFormat() {}

  static ByteBuffer header(long fileBytes, int checksum) {
    return ByteBuffer.allocate(HEADER_BYTES)
        .putLong(MARK)
        .putInt(VERSION)
        .putInt((int) (fileBytes - HEADER_BYTES))
        .putInt(checksum)
        .flip();
  }

  /**
   * Checks the header of a save of this version or an earlier one.
   *
   * @return the checksum that the content should have
   * @throws IOException with what is wrong
   */
  static int readHeader(SaveFile file) throws IOException {
    long content = file.size() - HEADER_BYTES;
    if (content < 0) {
      throw new IOException(
          "it is truncated: it has " + file.size() + " bytes, less than a header");
    }
    ByteBuffer in = ByteBuffer.allocate(HEADER_BYTES);
    file.read(0, in);
    if (in.flip().getLong() != MARK) {
      throw new IOException("it is not a Tactus save");
    }
    long version = Integer.toUnsignedLong(in.getInt());
    if (version < 1 || version > VERSION) {
      throw new IOException(
          "it has format version "
              + version
              + ", and this release reads up to "
              + VERSION
              + "; use the release that wrote it, or a newer one");
    }
    long size = Integer.toUnsignedLong(in.getInt());
    if (content != size) {
      throw new IOException(
          "it is "
              + (content < size ? "truncated" : "altered")
              + ": it has "
              + content
              + " bytes of content, not "
              + size);
    }
    if (file.size() > MOST_BYTES) {
      throw new IOException("it takes more than 2 GiB, which is the limit");
    }
    return in.getInt();
  }
}

package org.tactusrti.fedexec.save;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.tactusrti.fedexec.save.SaveStore.SaveFile;

/** Works out the checksum of all that follows a save's header, a few megabytes at a time. */
final class ContentChecksum {
  private static final int BLOCKS_AT_A_TIME = 128;

  private final SaveFile file;
  private final long end;
  private final CRC32C sum = new CRC32C();
  private long position = SaveFormat.HEADER_BYTES;

  ContentChecksum(SaveFile file) throws IOException {
    this.file = file;
    end = file.size();
  }

  /** Reads on, and says whether it has come to the end. */
  boolean proceed() throws IOException {
    ByteBuffer block = ByteBuffer.allocate(SaveFormat.BLOCK_BYTES);
    for (int i = 0; i < BLOCKS_AT_A_TIME && position < end; i++) {
      file.read(position, block.clear().limit((int) Math.min(block.capacity(), end - position)));
      position += block.limit();
      sum.update(block.flip());
    }
    return position == end;
  }

  int value() {
    return (int) sum.getValue();
  }
}

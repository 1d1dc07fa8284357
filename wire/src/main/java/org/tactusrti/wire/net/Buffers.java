package org.tactusrti.wire.net;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The buffers that all streams of one {@link Poller} share. Frames are cut from and put into plain
 * arrays, since each access to a {@link ByteBuffer} costs several calls until it has been compiled.
 */
final class Buffers {
  static final int BYTES = 64 << 10;

  final byte[] input = new byte[BYTES];
  final byte[] output = new byte[BYTES];
  private final ByteBuffer direct = ByteBuffer.allocateDirect(BYTES);

  /** Reads once into {@link #input}, and returns the count, or -1 at the end of the stream. */
  int read(ByteStream stream) throws IOException {
    int count = stream.read(direct.clear());
    if (count > 0) {
      direct.get(0, input, 0, count);
    }
    return count;
  }

  /** The start of {@link #output}, ready for a write. It is valid until the next call. */
  ByteBuffer toWrite(int count) {
    return direct.clear().put(0, output, 0, count).limit(count);
  }
}

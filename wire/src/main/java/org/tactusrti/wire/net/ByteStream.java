package org.tactusrti.wire.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * An ordered, reliable stream of bytes each way. No method blocks, and an interrupt closes nothing.
 * One thread may write while another reads.
 */
interface ByteStream {
  /** Has the poller tell the handler when there is something to read, in place of any before. */
  void register(Poller poller, Poller.Handler handler) throws IOException;

  /** Chooses whether the handler hears of bytes to read, and of room to write. */
  void watch(boolean reading, boolean writing);

  /**
   * Reads into an empty buffer of {@link Buffers#BYTES}.
   *
   * @return how many bytes came, or -1 if the other end has closed
   */
  int read(ByteBuffer into) throws IOException;

  /** Reads into {@link Buffers#input}. A stream that can fill an array itself saves a copy. */
  default int read(Buffers buffers) throws IOException {
    return buffers.read(this);
  }

  /**
   * Writes as much as there is room for. If the result is false, the caller must write the
   * remaining bytes, even if there are none, when there is room again.
   *
   * @return whether everything has gone
   */
  boolean write(ByteBuffer bytes) throws IOException;

  /**
   * Writes the start of {@link Buffers#output}.
   *
   * @return null if everything has gone, or else the rest, which is valid until the next call
   */
  default @Nullable ByteBuffer write(Buffers buffers, int count) throws IOException {
    ByteBuffer bytes = buffers.toWrite(count);
    return write(bytes) ? null : bytes;
  }

  /** As {@link #write(ByteBuffer)}, for bytes that the other end need not read at once. */
  default boolean writeHeartbeat(ByteBuffer bytes) throws IOException {
    return write(bytes);
  }

  /** Closes after what has been written. */
  void close();

  /** The other end, for a log. */
  String peer();
}

package org.tactusrti.wire.net;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Maps the file that holds the two rings of a link: a page of counters, and then each ring's bytes.
 *
 * <p>Only the garbage collector can undo a mapping, and a process that allocates little may not run
 * it for hours. So the mappings of closed links are counted. When they are many a collection is
 * asked for, and when they are too many no new one is made.
 */
final class RingFile {
  static final int COUNTER_BYTES = 4096;
  static final int RING_BYTES = 256 << 10;
  static final int BYTES = COUNTER_BYTES + 2 * RING_BYTES;

  static final int MOST_RETIRED = 128;

  private static final List<WeakReference<ByteBuffer>> retired = new ArrayList<>();

  private RingFile() {}

  /** Makes the file and maps it. Its pages are written first, so that no access can lack one. */
  static ByteBuffer create(Path path) throws IOException {
    return map(path, true);
  }

  /** Maps the file that the other end has made. */
  static ByteBuffer open(Path path) throws IOException {
    return map(path, false);
  }

  private static ByteBuffer map(Path path, boolean create) throws IOException {
    checkRetired();
    // An interrupt would close the channel, and this may be a federate's own thread.
    boolean interrupted = Thread.interrupted();
    try (FileChannel file =
        create
            ? FileChannel.open(
                path, Set.of(CREATE_NEW, READ, WRITE), RingFolder.permissions(path, "rw-------"))
            : FileChannel.open(path, READ, WRITE, NOFOLLOW_LINKS)) {
      if (create) {
        fill(file, path);
      } else if (file.size() != BYTES) {
        throw new IOException(path + " has " + file.size() + " bytes in place of " + BYTES);
      }
      return file.map(FileChannel.MapMode.READ_WRITE, 0, BYTES).order(ByteOrder.nativeOrder());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void fill(FileChannel file, Path path) throws IOException {
    ByteBuffer zeros = ByteBuffer.allocate(Buffers.BYTES);
    try {
      for (int left = BYTES; left > 0; ) {
        left -= file.write(zeros.clear().limit(Math.min(left, Buffers.BYTES)));
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + path + ": " + Handshake.cause(e));
    }
  }

  /** A mapping is no longer used. */
  static synchronized void retire(ByteBuffer mapping) {
    countRetired();
    retired.add(new WeakReference<>(mapping));
  }

  private static synchronized int countRetired() {
    for (int i = retired.size() - 1; i >= 0; i--) {
      if (retired.get(i).refersTo(null)) {
        retired.remove(i);
      }
    }
    return retired.size();
  }

  private static void checkRetired() throws IOException {
    int count = countRetired();
    if (count >= MOST_RETIRED / 2) {
      Thread collector = new Thread(System::gc, "tactus-unmap");
      collector.setDaemon(true);
      collector.start();
    }
    if (count >= MOST_RETIRED) {
      throw new IOException(
          "the memory of " + count + " closed links is still waiting for the garbage collector");
    }
  }
}

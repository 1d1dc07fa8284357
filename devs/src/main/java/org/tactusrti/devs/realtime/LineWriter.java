package org.tactusrti.devs.realtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes lines on a thread of its own, so that a peer that does not read cannot hold up the run.
 */
final class LineWriter {
  private static final int MOST_CHARACTERS = 1 << 20;
  private static final long PATIENCE_MILLIS = 1000;

  private final Consumer<String> note;
  private final BlockingQueue<Optional<String>> queue = new LinkedBlockingQueue<>();
  private final AtomicLong characters = new AtomicLong();
  private final Thread thread = DaemonThreads.of("tactus-lines-out", this::write);
  private volatile @Nullable OutputStream peer;

  LineWriter(Consumer<String> note) {
    this.note = note;
  }

  void start() {
    thread.start();
  }

  void writeTo(@Nullable OutputStream out) {
    peer = out;
  }

  void add(String line) {
    if (line.indexOf('\n') >= 0 || line.indexOf('\r') >= 0) {
      note.accept("an output has a line break in it, and was dropped");
    } else if (characters.get() > MOST_CHARACTERS) {
      note.accept("the peer does not keep up with the output; a line was dropped");
    } else {
      characters.addAndGet(line.length() + 1L);
      queue.add(Optional.of(line));
    }
  }

  private void write() {
    try {
      for (Optional<String> line = queue.take(); line.isPresent(); line = queue.take()) {
        write(line.get());
        characters.addAndGet(-line.get().length() - 1L);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void write(String line) {
    OutputStream out = peer;
    try {
      if (out == null) {
        note.accept("no peer is there; a line was dropped");
      } else {
        out.write((line + "\n").getBytes(UTF_8));
        out.flush();
      }
    } catch (IOException e) {
      note.accept("a line could not be written: " + e.getMessage());
    }
  }

  /** Waits briefly for the queued lines to be written, and then stops. */
  void close() {
    queue.add(Optional.empty());
    DaemonThreads.await(
        () -> {
          thread.join(PATIENCE_MILLIS);
          return true;
        });
    thread.interrupt();
  }
}

package org.tactusrti.wire.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One end of a connection within this JVM. Each direction is a bounded buffer, so it fills, stalls
 * and closes as a socket does, and everything above it works in the same way as on TCP.
 */
final class InProcessStream implements ByteStream {
  private static final int FIRST_BYTES = 1 << 10;

  /** The most that waits to be read. */
  private static final int MOST_BYTES = 2 * Buffers.BYTES;

  /** Guards the fields of both ends. */
  private final Object lock;

  private final InProcessStream other;

  /** What this end has yet to read lies between {@link #start} and {@link #end}. */
  private byte[] unread = new byte[FIRST_BYTES];

  private int start;
  private int end;
  private @Nullable Poller poller;
  private Poller.@Nullable Handler handler;
  private boolean reading;
  private boolean writing;
  private boolean closed;

  /** Makes both ends. */
  InProcessStream() {
    lock = new Object();
    other = new InProcessStream(this);
  }

  private InProcessStream(InProcessStream first) {
    lock = first.lock;
    other = first;
  }

  InProcessStream otherEnd() {
    return other;
  }

  @Override
  public void register(Poller next, Poller.Handler nextHandler) {
    synchronized (lock) {
      poller = next;
      handler = nextHandler;
      watch(true, false);
    }
  }

  @Override
  public void watch(boolean toRead, boolean toWrite) {
    synchronized (lock) {
      reading = toRead;
      writing = toWrite;
      signalIfReady();
    }
  }

  private void signalIfReady() {
    boolean readable = reading && (end > start || other.closed);
    boolean writable = writing && (other.end - other.start < MOST_BYTES || other.closed);
    if ((readable || writable) && poller != null && handler != null) {
      poller.signal(handler);
    }
  }

  @Override
  public int read(ByteBuffer into) {
    synchronized (lock) {
      if (end == start) {
        return other.closed ? -1 : 0;
      }
      int count = Math.min(end - start, into.remaining());
      into.put(unread, start, count);
      start += count;
      signalIfReady();
      if (other.writing) {
        other.signalIfReady();
      }
      return count;
    }
  }

  @Override
  public boolean write(ByteBuffer bytes) throws IOException {
    synchronized (lock) {
      if (closed || other.closed) {
        throw new IOException(Connection.CLOSED);
      }
      other.append(bytes);
      return !bytes.hasRemaining();
    }
  }

  private void append(ByteBuffer bytes) {
    int waiting = end - start;
    int count = Math.min(bytes.remaining(), MOST_BYTES - waiting);
    if (waiting == 0 || end + count > unread.length) {
      int needed = waiting + count;
      byte[] to = needed > unread.length ? new byte[Math.min(2 * needed, MOST_BYTES)] : unread;
      System.arraycopy(unread, start, to, 0, waiting);
      unread = to;
      start = 0;
      end = waiting;
    }
    bytes.get(unread, end, count);
    end += count;
    signalIfReady();
  }

  @Override
  public void close() {
    synchronized (lock) {
      closed = true;
      poller = null;
      handler = null;
      other.signalIfReady();
    }
  }

  @Override
  public String peer() {
    return "this process";
  }
}

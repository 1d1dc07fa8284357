package org.tactusrti.wire.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Writes to a socket from any thread, through TLS if the connection has it, and never blocks. It
 * keeps what the socket does not take at once, so any other thread can go on from there.
 */
final class SocketWriter {
  private record Encryption(SSLEngine engine, ByteBuffer record) {}

  private final SocketChannel socket;
  private final Deque<ByteBuffer> unsent = new ArrayDeque<>();
  private @Nullable Encryption encryption;
  private @Nullable IOException failure;

  SocketWriter(SocketChannel socket) {
    this.socket = socket;
  }

  /** Encrypts all later writes with an engine that has finished its handshake. */
  synchronized void encryptWith(SSLEngine engine) {
    encryption =
        new Encryption(engine, ByteBuffer.allocate(engine.getSession().getPacketBufferSize()));
  }

  /** Takes all the bytes, and says whether the socket has taken all so far. */
  synchronized boolean write(ByteBuffer bytes) {
    Encryption tls = encryption;
    if (tls == null) {
      return writeUnchanged(bytes);
    }
    try {
      while (bytes.hasRemaining()) {
        SSLEngineResult result = tls.engine().wrap(bytes, tls.record().clear());
        if (result.bytesProduced() == 0) {
          throw new SSLException("TLS takes no more data: " + result.getStatus());
        }
        writeUnchanged(tls.record().flip());
      }
    } catch (SSLException e) {
      failure = e;
    }
    return drain();
  }

  /** As {@link #write}, for bytes that are not to be encrypted, or already are. */
  synchronized boolean writeUnchanged(ByteBuffer bytes) {
    if (drain() && send(bytes)) {
      return true;
    }
    if (failure == null) {
      unsent.add(ByteBuffer.allocate(bytes.remaining()).put(bytes).flip());
    }
    return false;
  }

  /** Writes what was kept, and says whether the socket has taken it all. */
  synchronized boolean drain() {
    while (!unsent.isEmpty() && send(unsent.getFirst())) {
      unsent.remove();
    }
    return unsent.isEmpty() && failure == null;
  }

  /** Throws the failure of an earlier write, after which nothing more is written. */
  synchronized void requireNoFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  private boolean send(ByteBuffer bytes) {
    try {
      if (failure == null) {
        socket.write(bytes);
      }
    } catch (IOException e) {
      failure = e;
    }
    return !bytes.hasRemaining();
  }
}

package org.tactusrti.wire.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.cert.CertificateException;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLEngineResult.Status;
import javax.net.ssl.SSLException;

/**
 * TLS over another stream. Reading and writing carry its handshake along. Reading can make TLS
 * write a record of its own, which no other may overtake, so all methods share one monitor.
 */
final class TlsStream implements ByteStream {
  /** The first byte of TLS. That of a hello or a refusal in clear is 0, since both are short. */
  private static final int HANDSHAKE_RECORD = 22;

  private static final int ALERT_RECORD = 21;

  private final ByteStream stream;
  private final SSLEngine engine;
  private final ByteBuffer nothing = ByteBuffer.allocate(0);

  /** Room for two records, whose contents fit into one read however full it is. */
  private final ByteBuffer received;

  private final ByteBuffer unsent;
  private boolean heard;

  /** Whether the caller has turned out not to speak TLS, so that bytes pass unchanged. */
  private boolean clear;

  private boolean reading = true;
  private boolean writing;

  TlsStream(ByteStream stream, SSLEngine engine) {
    this.stream = stream;
    this.engine = engine;
    int recordBytes = engine.getSession().getPacketBufferSize();
    received = ByteBuffer.allocate(Math.min(2 * recordBytes, Buffers.BYTES));
    unsent = ByteBuffer.allocate(recordBytes).limit(0);
  }

  synchronized boolean isEncrypted() {
    return heard && !clear;
  }

  @Override
  public synchronized void register(Poller poller, Poller.Handler handler) throws IOException {
    stream.register(poller, handler);
    reading = true;
    writing = false;
  }

  /** While the handshake waits for the other end, room to write is of no use. */
  @Override
  public synchronized void watch(boolean toRead, boolean toWrite) {
    reading = toRead;
    writing = toWrite;
    boolean handshaking = engine.getHandshakeStatus() == HandshakeStatus.NEED_UNWRAP;
    stream.watch(toRead, unsent.hasRemaining() || (toWrite && !handshaking));
  }

  @Override
  public synchronized int read(ByteBuffer into) throws IOException {
    if (clear) {
      return stream.read(into);
    }
    int count = stream.read(received);
    received.flip();
    try {
      if (!heard && received.hasRemaining()) {
        inspect(received.get(0));
      }
      if (clear) {
        return into.put(received).position();
      }
      decrypt(into);
    } catch (SSLException e) {
      throw explained(e);
    } catch (RuntimeException e) {
      throw engineFault(e);
    } finally {
      received.compact();
    }
    watch(reading, writing);
    return into.position() == 0 && (count < 0 || engine.isInboundDone()) ? -1 : into.position();
  }

  private void inspect(byte first) throws SSLException {
    heard = true;
    if (!engine.getUseClientMode()) {
      clear = first != HANDSHAKE_RECORD;
    } else if (first != HANDSHAKE_RECORD && first != ALERT_RECORD) {
      throw new SSLException("the other end does not use TLS");
    }
  }

  private void decrypt(ByteBuffer into) throws IOException {
    SSLEngineResult result;
    do {
      result = engine.unwrap(received, into);
      if (result.getStatus() == Status.BUFFER_OVERFLOW) {
        throw new SSLException("a TLS record is too long");
      }
    } while (advanceHandshake() || (result.bytesConsumed() > 0 && received.hasRemaining()));
  }

  /** Does what TLS needs done apart from reading, and says whether there was any such thing. */
  private boolean advanceHandshake() throws IOException {
    boolean advanced = false;
    while (true) {
      Runnable task = engine.getDelegatedTask();
      if (task != null) {
        task.run();
      } else if (!sendQuietly()
          || engine.getHandshakeStatus() != HandshakeStatus.NEED_WRAP
          || !encrypt(nothing)) {
        return advanced;
      }
      advanced = true;
    }
  }

  /** A failure is left for the next write to meet, so that what has arrived is still read. */
  private boolean sendQuietly() {
    try {
      return send();
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public synchronized boolean write(ByteBuffer bytes) throws IOException {
    if (clear) {
      return stream.write(bytes);
    }
    while (send()) {
      if (!bytes.hasRemaining()) {
        return true;
      } else if (!encrypt(bytes)) {
        if (engine.isOutboundDone()) {
          throw new SSLException(Connection.CLOSED);
        }
        break;
      }
    }
    return false;
  }

  private boolean send() throws IOException {
    return !unsent.hasRemaining() || stream.write(unsent);
  }

  /** Makes the next record, once the last has gone, and says whether there is one. */
  private boolean encrypt(ByteBuffer bytes) throws SSLException {
    try {
      return engine.wrap(bytes, unsent.clear()).bytesProduced() > 0;
    } catch (RuntimeException e) {
      throw engineFault(e);
    } finally {
      unsent.flip();
    }
  }

  /**
   * The engine passes on unchecked exceptions from its work on the other end's bytes. They must end
   * only this stream, and not the service on whose thread it runs.
   */
  private static SSLException engineFault(RuntimeException fault) {
    return new SSLException("TLS failed: " + Handshake.cause(fault));
  }

  private static SSLException explained(SSLException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateException) {
        return new SSLException(
            "its certificate is not accepted: "
                + Handshake.cause(cause)
                + "; it must name this host, and be vouched for by the file in the setting"
                + " tlsTrust");
      }
    }
    return failure;
  }

  /** Sends the alert that ends TLS, if the stream takes it at once. */
  @Override
  public synchronized void close() {
    try {
      if (isEncrypted() && send()) {
        engine.closeOutbound();
        var unused = encrypt(nothing) && send();
      }
    } catch (IOException e) {
      // The other end has gone already.
    }
    stream.close();
  }

  @Override
  public String peer() {
    return stream.peer();
  }
}

package org.tactusrti.wire.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/**
 * The Unix-domain socket beside a pair of rings. A byte on it wakes the other end, and its end
 * tells that the other end has closed or died.
 */
final class Doorbell extends Poller.Handler {
  final SocketChannel socket;

  /** Whether the other end will write to its ring no more. */
  volatile boolean ended;

  private final ByteBuffer in = ByteBuffer.allocateDirect(64);
  private final ByteBuffer out = ByteBuffer.allocateDirect(1);

  Doorbell(SocketChannel socket) {
    this.socket = socket;
  }

  /** Any thread may call. A socket that is too full for the byte wakes its reader without it. */
  synchronized void ring() {
    try {
      socket.write(out.clear());
    } catch (IOException e) {
      // The other end has gone, which the next read finds.
    }
  }

  /** The {@link RingPoller} looks at the rings after each wait, so this only empties the socket. */
  @Override
  void ready() {
    try {
      ended = socket.read(in.clear()) < 0;
    } catch (IOException e) {
      ended = true;
    }
  }

  /** The JDK releases a registered socket at the next select, so this tells the other end now. */
  static void close(SocketChannel socket, Poller poller) {
    try (socket) {
      if (socket.isConnected()) {
        socket.shutdownOutput();
      }
    } catch (IOException e) {
      // The other end has gone already.
    }
    poller.wakeUp();
  }
}

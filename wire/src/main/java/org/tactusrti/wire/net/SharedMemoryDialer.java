package org.tactusrti.wire.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;

/**
 * Connects to a {@link SharedMemoryListener}. It removes the listener's folder if that one seems to
 * have died, and so cannot.
 */
final class SharedMemoryDialer extends SharedMemoryHandshake implements PeerAttempt.Way {
  private final PeerAttempt attempt;
  private final RingFolder folder;

  /** Whether the listener has said no. It lives, and may be waiting for another caller. */
  private boolean refused;

  private SharedMemoryDialer(
      PeerAttempt attempt, RingPoller rings, RingFolder folder, SocketChannel socket) {
    super(attempt, rings, socket);
    this.attempt = attempt;
    this.folder = folder;
  }

  /** Adds a dialer to the attempt, if the offer is from this host. */
  static void start(PeerAttempt attempt, RingPoller rings) throws IOException {
    String offer = attempt.terms.getOffer().getSharedMemory().toStringUtf8();
    if (offer.isEmpty()) {
      throw new IOException("the other federate offers none");
    } else if (!offer.startsWith(RingFolder.HOST + "\n")) {
      throw new IOException("the other federate is on another host");
    }
    RingFolder folder = RingFolder.find(offer.substring(RingFolder.HOST.length() + 1));
    SocketChannel socket;
    try {
      socket = SocketChannel.open(StandardProtocolFamily.UNIX);
    } catch (UnsupportedOperationException e) {
      throw new IOException("this system has no Unix-domain sockets");
    }
    SharedMemoryDialer dialer = new SharedMemoryDialer(attempt, rings, folder, socket);
    attempt.add(dialer);
    try {
      socket.configureBlocking(false);
      if (socket.connect(UnixDomainSocketAddress.of(folder.socket))) {
        dialer.sendKey();
      } else {
        dialer.register(SelectionKey.OP_CONNECT);
      }
    } catch (ConnectException e) {
      dialer.lost(new IOException("the other federate no longer listens at " + folder.socket));
    } catch (IOException e) {
      dialer.lost(e);
    }
  }

  @Override
  void receive(byte[] message) throws IOException {
    if (message.length > 0) {
      refused = true;
      throw new IOException("the other federate says: " + new String(message, UTF_8));
    }
    ByteBuffer mapping = RingFile.open(folder.rings);
    try {
      send(AGREED);
    } catch (IOException e) {
      RingFile.retire(mapping);
      throw e;
    }
    open(mapping, 1);
  }

  @Override
  void lost(IOException cause) {
    attempt.failed(this, failure(cause));
  }

  @Override
  public void close() {
    if (!refused) {
      folder.remove();
    }
    hangUp();
  }
}

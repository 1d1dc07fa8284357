package org.tactusrti.wire.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.LinkKind;

/**
 * One end's handshake on the Unix-domain socket of a shared-memory link. The dialer sends the key.
 * The listener makes the rings and sends an empty message, or else the reason why it does not. The
 * dialer maps the rings and sends an empty message too. Each message follows its length, in two
 * bytes.
 *
 * <p>The key goes as it is, since only this user can reach a socket in a {@link RingFolder}.
 */
abstract class SharedMemoryHandshake extends Poller.Handler implements Connection.End {
  static final byte[] AGREED = {};

  private static final int MOST_BYTES = 1024;

  private final PeerAttempt attempt;
  private final RingPoller rings;
  private final SocketChannel socket;
  private final ByteBuffer input = ByteBuffer.allocate(Short.BYTES + MOST_BYTES);

  /** Whether the socket has been closed or passed on. */
  private boolean finished;

  SharedMemoryHandshake(PeerAttempt attempt, RingPoller rings, SocketChannel socket) {
    this.attempt = attempt;
    this.rings = rings;
    this.socket = socket;
  }

  /** A whole message has come. */
  abstract void receive(byte[] message) throws IOException;

  /** The socket has failed or closed, or {@link #receive} has thrown. */
  abstract void lost(IOException cause);

  final void register(int operations) throws IOException {
    attempt.owner.poller.register(socket, operations, this);
  }

  /** Called once the socket is connected, at the end that dials. */
  final void sendKey() throws IOException {
    register(SelectionKey.OP_READ);
    send(attempt.terms.getKey().toByteArray());
  }

  @Override
  final void ready() {
    try {
      if (finished) {
        return;
      } else if (socket.isConnectionPending()) {
        if (socket.finishConnect()) {
          sendKey();
        }
        return;
      }
      if (socket.read(input) < 0) {
        throw new IOException("the other federate hung up");
      }
      int length = input.position() < Short.BYTES ? 0 : input.getChar(0);
      if (length > MOST_BYTES) {
        throw new IOException("the other end does not speak the Tactus protocol");
      } else if (input.position() >= Short.BYTES + length) {
        // Only the doorbell can follow a message unasked, and a new link reads its ring anyway.
        input.clear();
        receive(Arrays.copyOfRange(input.array(), Short.BYTES, Short.BYTES + length));
      }
    } catch (IOException e) {
      lost(e);
    }
  }

  /** The socket is empty, so it takes a whole message. */
  final void send(byte[] message) throws IOException {
    int length = Math.min(message.length, MOST_BYTES);
    ByteBuffer out = ByteBuffer.allocate(Short.BYTES + length);
    socket.write(out.putChar((char) length).put(message, 0, length).flip());
  }

  /** Makes the link. The two ends differ in {@code side}, which is 0 or 1. */
  final void open(ByteBuffer mapping, int side) {
    finished = true;
    attempt.open(
        LinkKind.SHARED_MEMORY,
        new SharedMemoryStream(mapping, side, socket, rings),
        this,
        new byte[0],
        ByteBuffer.allocate(0));
  }

  final void hangUp() {
    if (!finished) {
      finished = true;
      Doorbell.close(socket, attempt.owner.poller);
    }
  }

  /** Why there is no shared-memory link, for the user. */
  static String failure(IOException e) {
    return "no shared memory: " + describe(e);
  }

  static String describe(IOException e) {
    // The message of these two is only a path.
    String remark =
        e instanceof NoSuchFileException
            ? " does not exist"
            : e instanceof AccessDeniedException ? " is not open to this user" : "";
    return Text.brief(Handshake.cause(e) + remark);
  }
}

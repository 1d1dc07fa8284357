package org.tactusrti.wire.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Waits in a {@link RingFolder} for the federate that has the key. Only then does it make the
 * rings, so an offer to a federate on another host costs no memory.
 */
final class SharedMemoryListener extends Poller.Handler implements PeerAttempt.Way {
  /** With more callers than this, the oldest that has not shown the key is dropped. */
  private static final int MOST_CALLERS = 8;

  private final PeerAttempt attempt;
  private final RingPoller rings;
  private final RingFolder folder;
  private final ServerSocketChannel server;
  private final List<SharedMemoryCaller> callers = new ArrayList<>();
  private @Nullable SharedMemoryCaller admitted;

  /** The rings, from when they are made until the link has them. */
  private @Nullable ByteBuffer mapping;

  private SharedMemoryListener(
      PeerAttempt attempt, RingPoller rings, RingFolder folder, ServerSocketChannel server) {
    this.attempt = attempt;
    this.rings = rings;
    this.folder = folder;
    this.server = server;
  }

  /** Adds a listener to the attempt, and returns its offer: the host, and the folder's name. */
  static ByteString start(PeerAttempt attempt, RingPoller rings) throws IOException {
    RingFolder folder = RingFolder.create();
    ServerSocketChannel server = null;
    try {
      server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      server.bind(UnixDomainSocketAddress.of(folder.socket)).configureBlocking(false);
      SharedMemoryListener listener = new SharedMemoryListener(attempt, rings, folder, server);
      attempt.owner.poller.register(server, SelectionKey.OP_ACCEPT, listener);
      attempt.add(listener);
      return ByteString.copyFromUtf8(RingFolder.HOST + "\n" + folder.name);
    } catch (IOException | UnsupportedOperationException e) {
      if (server != null) {
        Poller.closeQuietly(server);
      }
      folder.remove();
      throw new IOException("cannot listen at " + folder.socket + ": " + Handshake.cause(e));
    }
  }

  @Override
  void ready() {
    try {
      SocketChannel socket = server.isOpen() ? server.accept() : null;
      if (socket != null) {
        if (callers.size() == MOST_CALLERS) {
          callers.remove(0).hangUp();
        }
        SharedMemoryCaller caller = new SharedMemoryCaller(socket);
        callers.add(caller);
        socket.configureBlocking(false);
        caller.register(SelectionKey.OP_READ);
      }
    } catch (IOException e) {
      attempt.failed(this, SharedMemoryHandshake.failure(e));
    }
  }

  @Override
  public void close() {
    folder.remove();
    Poller.closeQuietly(server);
    attempt.owner.poller.wakeUp();
    while (!callers.isEmpty()) {
      callers.remove(0).hangUp();
    }
    if (admitted != null) {
      admitted.hangUp();
    }
    if (mapping != null) {
      RingFile.retire(mapping);
      mapping = null;
    }
  }

  /** One caller's handshake, at the end that listens. */
  private final class SharedMemoryCaller extends SharedMemoryHandshake {
    SharedMemoryCaller(SocketChannel socket) {
      super(attempt, rings, socket);
    }

    @Override
    void receive(byte[] message) throws IOException {
      ByteBuffer made = mapping;
      if (equals(admitted) && made != null) {
        mapping = null;
        open(made, 0);
      } else if (admitted == null
          && MessageDigest.isEqual(attempt.terms.getKey().toByteArray(), message)) {
        callers.remove(this);
        admitted = this;
        mapping = RingFile.create(folder.rings);
        send(AGREED);
      } else {
        throw new IOException("the key is wrong");
      }
    }

    /** A caller without the key does not end the wait for the one that has it. */
    @Override
    void lost(IOException cause) {
      try {
        send(describe(cause).getBytes(UTF_8));
      } catch (IOException e) {
        // It has gone already.
      }
      hangUp();
      callers.remove(this);
      if (equals(admitted)) {
        attempt.failed(SharedMemoryListener.this, failure(cause));
      }
    }
  }
}

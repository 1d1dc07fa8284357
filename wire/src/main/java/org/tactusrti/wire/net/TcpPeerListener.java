package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.proto.DatagramOffer;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Refusal;

/**
 * A port on which a federate waits for one peer. It closes when that peer has been let in, or the
 * attempt ends. A caller that fails ends only its own handshake.
 */
final class TcpPeerListener extends Poller.Handler implements PeerAttempt.Way {
  /** How many callers may be in their handshakes. */
  static final int MOST_CALLERS = 32;

  private static final int ACCEPT_BACKLOG = 128;

  private final PeerAttempt attempt;
  private final TcpPeerTerms terms;

  /** Null without TLS. */
  private final @Nullable PeerCertificate certificate;

  private final ServerSocketChannel port;

  /** The oldest first. */
  private final List<TcpCaller> callers = new ArrayList<>();

  private TcpPeerListener(
      PeerAttempt attempt, TcpPeerTerms terms, @Nullable PeerCertificate certificate)
      throws IOException {
    this.attempt = attempt;
    this.terms = terms;
    this.certificate = certificate;
    port = ServerSocketChannel.open();
  }

  /** Adds a listener to the attempt, and returns its offer. */
  static ByteString start(PeerAttempt attempt, PeerConnector federate) throws IOException {
    TcpPeerTerms terms = TcpPeerTerms.of(attempt);
    TcpPeerListener listener =
        new TcpPeerListener(attempt, terms, terms.tls() ? federate.certificate() : null);
    try {
      ByteString offer = listener.bind().encode();
      attempt.add(listener);
      return offer;
    } catch (IOException e) {
      listener.close();
      throw new IOException(
          "cannot listen on " + terms.local().getHostAddress() + ": " + Handshake.cause(e));
    }
  }

  private TcpOffer bind() throws IOException {
    port.bind(new InetSocketAddress(terms.local(), 0), ACCEPT_BACKLOG).configureBlocking(false);
    attempt.owner.poller.register(port, SelectionKey.OP_ACCEPT, this);
    return new TcpOffer(
        (InetSocketAddress) port.getLocalAddress(),
        terms.local().isLoopbackAddress() ? TcpOffer.thisHost(terms.key()) : ByteString.EMPTY,
        certificate == null ? ByteString.EMPTY : certificate.fingerprint);
  }

  /** Accepts one caller in a turn, so that those before it are read meanwhile. */
  @Override
  void ready() {
    SocketChannel channel = null;
    try {
      channel = port.isOpen() ? port.accept() : null;
      if (channel != null) {
        accepted(SocketStream.accepted(channel));
      }
    } catch (IOException e) {
      if (channel != null) {
        Poller.closeQuietly(channel);
      } else {
        attempt.failed(this, TcpPeerHandshake.failure("cannot accept: " + Handshake.cause(e)));
      }
    }
  }

  private void accepted(SocketStream socket) throws IOException {
    if (callers.size() == MOST_CALLERS) {
      callerToDrop().lost("too many callers");
    }
    ByteStream stream = certificate == null ? socket : certificate.tls.offer(socket);
    TcpCaller caller = new TcpCaller(stream);
    stream.register(attempt.owner.poller, caller);
    callers.add(caller);
  }

  /** The oldest of those that have said nothing, or else the oldest of all. */
  private TcpCaller callerToDrop() {
    for (TcpCaller caller : callers) {
      if (!caller.heard) {
        return caller;
      }
    }
    return callers.get(0);
  }

  /** Closes the port, and hangs up on all who have not been let in. */
  @Override
  public void close() {
    for (TcpCaller caller : callers) {
      caller.abort();
    }
    callers.clear();
    Poller.closeQuietly(port);
    // The JDK releases a registered socket at the next select.
    attempt.owner.poller.wakeUp();
  }

  /** One caller's handshake, and then this end of the link, which has the RTI's part in UDP. */
  private final class TcpCaller extends TcpPeerHandshake {
    private boolean heard;
    private @Nullable DatagramPort udp;

    TcpCaller(ByteStream stream) {
      super(TcpPeerListener.this.attempt, stream, TcpPeerListener.this.terms);
    }

    @Override
    void ready() {
      heard = true;
      super.ready();
    }

    @Override
    void receive(Frame frame) throws IOException {
      ByteString content = content(frame);
      if (stream instanceof TlsStream tls && !tls.isEncrypted()) {
        throw new IOException("the listener requires TLS");
      } else if (challenges.isEmpty()) {
        challenges = content;
        queueChallenge();
        return;
      }
      checkProof(DIALER, content);
      open(queueProof(LISTENER));
    }

    /** A stream that has carried next to nothing has room for a refusal, so this writes once. */
    @Override
    void lost(String reason) {
      callers.remove(this);
      try {
        var unused = stream.write(queue(Frames.refusal(Refusal.Reason.OTHER, reason)));
      } catch (IOException e) {
        // The caller has gone.
      }
      abort();
    }

    @Override
    public @Nullable DatagramRoute offerDatagrams(Connection connection) {
      DatagramOffer.Builder datagrams =
          DatagramOffer.newBuilder().setId(RANDOM.nextLong() | 1).setSeed(randomBytes());
      try {
        DatagramPort own =
            new DatagramPort(new InetSocketAddress(terms.local(), 0), attempt.owner.poller);
        udp = own;
        connection.send(Frame.newBuilder().setDatagramOffer(datagrams.setPort(own.number())));
        return new DatagramRoute(connection, own, cipher(datagrams, false), null);
      } catch (IOException noUdp) {
        return null;
      }
    }

    @Override
    public void closed() {
      if (udp != null) {
        udp.close();
      }
    }
  }
}

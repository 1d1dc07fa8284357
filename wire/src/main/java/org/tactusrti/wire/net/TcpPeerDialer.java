package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.UnsupportedAddressTypeException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.DatagramOffer;
import org.tactusrti.wire.proto.Frame;

/**
 * Connects to a {@link TcpPeerListener}. It then stays as this end of the link, which has a
 * federate's usual part in UDP.
 */
final class TcpPeerDialer extends TcpPeerHandshake implements PeerAttempt.Way {
  private static final int LAST_PORT = 0xffff;

  private final SocketStream socket;
  private final PeerCertificate.Pin pin;
  private boolean connected;

  private TcpPeerDialer(
      PeerAttempt attempt, SocketStream socket, TcpPeerTerms terms, PeerCertificate.Pin pin)
      throws IOException {
    super(attempt, terms.tls() ? Tls.require(socket, pin) : socket, terms);
    this.socket = socket;
    this.pin = pin;
  }

  /** Adds a dialer to the attempt, or else notes why there can be none. */
  static void start(PeerAttempt attempt) {
    ByteString encoded = attempt.terms.getOffer().getTcp();
    if (encoded.isEmpty()) {
      attempt.note(failure("the peer has offered none"));
      return;
    }
    try {
      TcpPeerTerms terms = TcpPeerTerms.of(attempt);
      TcpOffer offer = TcpOffer.decode(encoded);
      connect(attempt, terms, offer.destination(terms), offer.fingerprint());
    } catch (IOException e) {
      attempt.note(failure(cause(e)));
    }
  }

  private static void connect(
      PeerAttempt attempt, TcpPeerTerms terms, InetSocketAddress peer, ByteString fingerprint) {
    SocketStream socket = null;
    try {
      socket = SocketStream.connect(peer);
      TcpPeerDialer dialer =
          new TcpPeerDialer(attempt, socket, terms, new PeerCertificate.Pin(fingerprint));
      dialer.stream.register(attempt.owner.poller, dialer);
      attempt.owner.poller.signal(dialer);
      attempt.add(dialer);
    } catch (IOException | UnsupportedAddressTypeException e) {
      if (socket != null) {
        socket.close();
      }
      attempt.note(failure(peer, cause(e)));
    }
  }

  @Override
  void ready() {
    if (!connected && !finished) {
      try {
        connected = socket.finishConnect();
      } catch (IOException e) {
        lost(cause(e));
      }
      if (!connected) {
        return;
      }
      queueChallenge();
    }
    super.ready();
  }

  @Override
  void receive(Frame frame) throws IOException {
    if (frame.hasRefusal()) {
      throw new IOException(Text.brief(frame.getRefusal().getText()));
    }
    ByteString content = content(frame);
    if (challenges.size() == CHALLENGE_BYTES) {
      challenges = challenges.concat(content);
      queueProof(DIALER);
      return;
    }
    checkProof(LISTENER, content);
    open(ByteBuffer.allocate(0));
  }

  @Override
  void lost(String reason) {
    String cause = pin.violated ? "its certificate is not the one that it offered" : reason;
    attempt.failed(this, failure(socket.remoteAddress(), cause));
  }

  @Override
  public void close() {
    abort();
  }

  private static String failure(InetSocketAddress peer, String cause) {
    return "no TCP link to "
        + peer.getAddress().getHostAddress()
        + " port "
        + peer.getPort()
        + ": "
        + cause;
  }

  @Override
  public @Nullable DatagramRoute acceptDatagrams(Connection connection, DatagramOffer offer) {
    if (offer.getPort() <= 0 || offer.getPort() > LAST_PORT) {
      return null;
    }
    try {
      InetSocketAddress local = new InetSocketAddress(socket.localAddress().getAddress(), 0);
      return new DatagramRoute(
          connection,
          new DatagramPort(local, attempt.owner.poller),
          cipher(offer, true),
          new InetSocketAddress(socket.remoteAddress().getAddress(), offer.getPort()));
    } catch (IOException noUdp) {
      return null;
    }
  }
}

package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.SecureRandom;
import org.tactusrti.wire.proto.DatagramOfferOrBuilder;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.LinkKind;

/**
 * How two federates show each other that they have an attempt's secret. The dialer sends a random
 * challenge, and the listener answers with another. The dialer then sends its HMAC of both. Only if
 * that is right does the listener send its own, so a stranger learns nothing. Each of the four is
 * the challenge of a hello.
 */
abstract class TcpPeerHandshake extends Handshake {
  static final String DIALER = "dialer";
  static final String LISTENER = "listener";
  static final int CHALLENGE_BYTES = 32;
  static final SecureRandom RANDOM = new SecureRandom();

  final PeerAttempt attempt;
  final TcpPeerTerms terms;

  /** The challenges that have passed, in their order. */
  ByteString challenges = ByteString.EMPTY;

  TcpPeerHandshake(PeerAttempt attempt, ByteStream stream, TcpPeerTerms terms) {
    super(attempt.owner, stream);
    this.attempt = attempt;
    this.terms = terms;
  }

  static ByteString randomBytes() {
    byte[] bytes = new byte[CHALLENGE_BYTES];
    RANDOM.nextBytes(bytes);
    return ByteString.copyFrom(bytes);
  }

  /** What a hello carries, which is a challenge or a proof. */
  static ByteString content(Frame frame) throws IOException {
    ByteString content = frame.getHello().getChallenge();
    if (frame.getHello().getVersion() != MAJOR_VERSION || content.size() != CHALLENGE_BYTES) {
      throw new IOException("the other end does not speak the protocol of direct links");
    }
    return content;
  }

  final void queueChallenge() {
    ByteString challenge = randomBytes();
    challenges = challenges.concat(challenge);
    queue(Frame.newBuilder().setHello(hello(0).setChallenge(challenge)));
  }

  /** Returns all that has yet to be written. */
  final ByteBuffer queueProof(String role) {
    ByteString proof = ByteString.copyFrom(terms.secret().sign(role, challenges));
    return queue(Frame.newBuilder().setHello(hello(0).setChallenge(proof)));
  }

  final void checkProof(String role, ByteString proof) throws IOException {
    if (!MessageDigest.isEqual(terms.secret().sign(role, challenges), proof.toByteArray())) {
      throw new IOException("the " + role + " does not have the link's key");
    }
  }

  /** Makes the stream the attempt's link. */
  final void open(ByteBuffer unsent) {
    finished = true;
    attempt.open(LinkKind.TCP, stream, this, unread, unsent);
  }

  static String failure(String cause) {
    return "no TCP link: " + cause;
  }

  final DatagramCipher cipher(DatagramOfferOrBuilder offer, boolean atDialer) {
    return new DatagramCipher(
        offer.getId(), offer.getSeed(), terms.secret(), terms.tls(), atDialer);
  }

  /** Hangs up, unless the stream has been passed on. */
  final void abort() {
    if (!finished) {
      finished = true;
      stream.close();
    }
  }
}

package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.proto.Hello;

/** The first frames each way. */
final class Handshake {
  static final int VERSION = 5;

  /** Small, so that a stranger's first bytes are not taken for the length of a huge frame. */
  static final int MAX_BYTES = 4096;

  /** How long a caller waits to be let in. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  private Handshake() {}

  static Hello.Builder hello(long service) {
    return Hello.newBuilder().setVersion(VERSION).setService(service);
  }

  /** Shows that one has the token, without giving it away. Empty if one has none. */
  static ByteString proof(Token token, ByteString challenge) {
    return token.isSet() ? ByteString.copyFrom(token.sign("hello", challenge)) : ByteString.EMPTY;
  }

  static String mismatch(int federateVersion, int rtiVersion) {
    return "the federate speaks protocol version "
        + federateVersion
        + " and the RTI version "
        + rtiVersion
        + "; use the same release of Tactus for both";
  }

  static InetSocketAddress resolve(Address address) throws UnknownHostException {
    InetSocketAddress resolved = new InetSocketAddress(address.host(), address.port());
    if (resolved.isUnresolved()) {
      throw new UnknownHostException("unknown host " + address.host());
    }
    return resolved;
  }

  /** The innermost message of a failure, which is the one that names the cause. */
  static String cause(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return cause(cause);
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }
}

package org.tactusrti.wire.net;

import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Hello;

/** The first frame each way. */
final class Handshake {
  static final int VERSION = 1;

  /** Small, so that a stranger's first bytes are not taken for the length of a huge frame. */
  static final int MAX_BYTES = 4096;

  static final Duration PATIENCE = Duration.ofSeconds(10);

  private Handshake() {}

  static Frame.Builder hello(long service, long datagramToken) {
    return Frame.newBuilder()
        .setHello(
            Hello.newBuilder()
                .setVersion(VERSION)
                .setService(service)
                .setDatagramToken(datagramToken));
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

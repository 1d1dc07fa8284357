package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetAddress;
import org.tactusrti.wire.Token;

/**
 * What a TCP link between federates takes over from the connection to the FedExec.
 *
 * @param local this federate's address on that connection
 * @param key the attempt's key
 * @param secret made of the attempt's key and the daemon's token. Without TLS the key can be
 *     overheard on its way from the FedExec, but the token cannot.
 */
record TcpPeerTerms(InetAddress local, boolean tls, ByteString key, Token secret) {

  static TcpPeerTerms of(PeerAttempt attempt) throws IOException {
    if (attempt.terms.getKey().isEmpty()) {
      throw new IOException("the FedExec has given no key");
    } else if (attempt.fedExec instanceof Connection connection
        && connection.end instanceof ClientHandshake fedExec) {
      return new TcpPeerTerms(
          fedExec.localAddress(),
          fedExec.stream instanceof TlsStream,
          attempt.terms.getKey(),
          fedExec.proven.derive("direct link", attempt.terms.getKey()));
    }
    throw new IOException("the link to the FedExec has no network address");
  }
}

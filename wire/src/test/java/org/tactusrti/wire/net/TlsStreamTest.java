package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThatIOException;

import java.net.Socket;
import java.nio.ByteBuffer;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedKeyManager;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.Address;

class TlsStreamTest {
  /** An unchecked exception would end the federation on whose thread the handshake runs. */
  @Test
  void anUncheckedFaultInTheEngineIsAFailureOfThatStream() throws Exception {
    SSLContext context = SSLContext.getInstance("TLSv1.3");
    context.init(new KeyManager[] {new FaultyKeys()}, new TrustManager[0], null);
    SSLEngine engine = context.createSSLEngine();
    engine.setUseClientMode(false);
    InProcessStream plain = new InProcessStream();
    ByteStream server = new TlsStream(plain, engine);
    ByteStream caller = Tls.require(plain.otherEnd(), new Address("localhost", 1), List.of());
    caller.write(ByteBuffer.allocate(1));

    assertThatIOException()
        .isThrownBy(() -> server.read(ByteBuffer.allocate(Buffers.BYTES)))
        .withMessageContaining("a fault in the engine");
    server.close();
  }

  /** Throws while the engine works on a caller's hello. */
  private static final class FaultyKeys extends X509ExtendedKeyManager {
    @Override
    public String chooseEngineServerAlias(String type, Principal[] issuers, SSLEngine engine) {
      throw new IllegalArgumentException("a fault in the engine");
    }

    @Override
    public String chooseServerAlias(String type, Principal[] issuers, Socket socket) {
      return null;
    }

    @Override
    public String chooseClientAlias(String[] types, Principal[] issuers, Socket socket) {
      return null;
    }

    @Override
    public String[] getServerAliases(String type, Principal[] issuers) {
      return null;
    }

    @Override
    public String[] getClientAliases(String type, Principal[] issuers) {
      return null;
    }

    @Override
    public X509Certificate[] getCertificateChain(String alias) {
      return null;
    }

    @Override
    public PrivateKey getPrivateKey(String alias) {
      return null;
    }
  }
}

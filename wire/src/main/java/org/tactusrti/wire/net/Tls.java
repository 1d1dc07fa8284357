package org.tactusrti.wire.net;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Identity;

/** Sets up TLS 1.3 from the JDK. The time limit on its handshake is that of the whole handshake. */
final class Tls {
  private static final String PROTOCOL = "TLSv1.3";

  private final SSLContext context;

  /** The listening side. */
  Tls(Identity identity) throws IOException {
    try {
      char[] password = {};
      KeyStore store = emptyStore();
      store.setKeyEntry(
          "rti", identity.key(), password, identity.chain().toArray(new Certificate[0]));
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, password);
      context = SSLContext.getInstance(PROTOCOL);
      context.init(keys.getKeyManagers(), new TrustManager[0], null);
    } catch (GeneralSecurityException e) {
      throw new IOException("cannot set up TLS: " + Handshake.cause(e), e);
    }
  }

  /** Speaks TLS if the caller does, so that one who does not can be told in clear what it lacks. */
  TlsStream offer(ByteStream stream) {
    SSLEngine engine = context.createSSLEngine();
    engine.setUseClientMode(false);
    engine.setEnabledProtocols(new String[] {PROTOCOL});
    return new TlsStream(stream, engine);
  }

  /**
   * The calling side, which checks that the certificate is for the host that it asked for.
   *
   * @param trusted the certificates that vouch for the RTI; none means the JVM's own
   */
  static ByteStream require(ByteStream stream, Address address, List<X509Certificate> trusted)
      throws IOException {
    try {
      KeyStore store = emptyStore();
      for (X509Certificate certificate : trusted) {
        store.setCertificateEntry(Integer.toString(store.size()), certificate);
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(trusted.isEmpty() ? null : store);
      SSLContext context = SSLContext.getInstance(PROTOCOL);
      context.init(null, trust.getTrustManagers(), null);
      SSLEngine engine = context.createSSLEngine(address.host(), address.port());
      engine.setUseClientMode(true);
      SSLParameters parameters = engine.getSSLParameters();
      parameters.setProtocols(new String[] {PROTOCOL});
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      engine.setSSLParameters(parameters);
      return new TlsStream(stream, engine);
    } catch (GeneralSecurityException e) {
      throw new IOException("cannot set up TLS: " + Handshake.cause(e), e);
    }
  }

  /** The calling side of a direct link, where the trust manager alone judges the certificate. */
  static ByteStream require(ByteStream stream, TrustManager trust) throws IOException {
    try {
      SSLContext context = SSLContext.getInstance(PROTOCOL);
      context.init(null, new TrustManager[] {trust}, null);
      SSLEngine engine = context.createSSLEngine();
      engine.setUseClientMode(true);
      engine.setEnabledProtocols(new String[] {PROTOCOL});
      return new TlsStream(stream, engine);
    } catch (GeneralSecurityException e) {
      throw new IOException("cannot set up TLS: " + Handshake.cause(e), e);
    }
  }

  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    store.load(null, null);
    return store;
  }
}

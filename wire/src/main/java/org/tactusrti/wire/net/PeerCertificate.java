package org.tactusrti.wire.net;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.protobuf.ByteString;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.util.List;
import javax.net.ssl.X509TrustManager;
import javax.security.auth.x500.X500Principal;
import org.tactusrti.wire.Identity;

/**
 * What a federate shows its peers in TLS: a key that never leaves its memory, in a self-signed
 * certificate. A peer learns the certificate's fingerprint through the FedExec, and trusts nothing
 * else, so neither the name nor the dates matter.
 */
final class PeerCertificate {
  private static final int INTEGER = 0x02;
  private static final int BIT_STRING = 0x03;
  private static final int OBJECT_IDENTIFIER = 0x06;
  private static final int UTC_TIME = 0x17;
  private static final int GENERALIZED_TIME = 0x18;
  private static final int SEQUENCE = 0x30;

  /** The object identifier 1.2.840.10045.4.3.2. */
  private static final byte[] ECDSA_WITH_SHA256 = {
    0x2a, (byte) 0x86, 0x48, (byte) 0xce, 0x3d, 4, 3, 2
  };

  final Tls tls;
  final ByteString fingerprint;

  PeerCertificate() throws IOException {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"));
      KeyPair keys = generator.generateKeyPair();
      X509Certificate certificate = selfSigned(keys);
      tls = new Tls(new Identity(List.of(certificate), keys.getPrivate()));
      fingerprint = fingerprint(certificate);
    } catch (GeneralSecurityException e) {
      throw new IOException("cannot set up TLS: " + Handshake.cause(e), e);
    }
  }

  /** A certificate of X.509 version 1, since the JDK has no public way to make one. */
  private static X509Certificate selfSigned(KeyPair keys) throws GeneralSecurityException {
    byte[] algorithm = der(SEQUENCE, der(OBJECT_IDENTIFIER, ECDSA_WITH_SHA256));
    byte[] name = new X500Principal("CN=Tactus federate").getEncoded();
    byte[] validity =
        der(
            SEQUENCE,
            der(UTC_TIME, "700101000000Z".getBytes(US_ASCII)),
            der(GENERALIZED_TIME, "99991231235959Z".getBytes(US_ASCII)));
    byte[] serial = der(INTEGER, new byte[] {1});
    byte[] body =
        der(SEQUENCE, serial, algorithm, name, validity, name, keys.getPublic().getEncoded());
    Signature signature = Signature.getInstance("SHA256withECDSA");
    signature.initSign(keys.getPrivate());
    signature.update(body);
    byte[] signed = der(SEQUENCE, body, algorithm, der(BIT_STRING, new byte[1], signature.sign()));
    return (X509Certificate)
        CertificateFactory.getInstance("X.509")
            .generateCertificate(new ByteArrayInputStream(signed));
  }

  /** One value in the Distinguished Encoding Rules, of less than 64 KiB. */
  private static byte[] der(int tag, byte[]... parts) {
    int length = 0;
    for (byte[] part : parts) {
      length += part.length;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    if (length > 0xff) {
      out.write(0x82);
      out.write(length >> Byte.SIZE);
    } else if (length > 0x7f) {
      out.write(0x81);
    }
    out.write(length);
    for (byte[] part : parts) {
      out.writeBytes(part);
    }
    return out.toByteArray();
  }

  private static ByteString fingerprint(X509Certificate certificate)
      throws GeneralSecurityException {
    return ByteString.copyFrom(
        MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded()));
  }

  /** Trusts the one certificate that has a fingerprint. */
  static final class Pin implements X509TrustManager {
    private final ByteString expected;

    /** Whether the other end has shown another certificate. */
    boolean violated;

    Pin(ByteString expected) {
      this.expected = expected;
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      violated = true;
      try {
        violated = !fingerprint(chain[0]).equals(expected);
      } catch (GeneralSecurityException e) {
        throw new CertificateException(e);
      }
      if (violated) {
        throw new CertificateException("its fingerprint is not the one offered");
      }
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      throw new CertificateException("a caller is known by its key, not by a certificate");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}

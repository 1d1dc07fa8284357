package org.tactusrti.wire;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.List;

/** What a daemon and its FedExecs show in TLS: a certificate chain, and the key of its first. */
public record Identity(List<X509Certificate> chain, PrivateKey key) {

  /** Reads both from PEM files, which may be the same, and checks that they belong together. */
  public static Identity read(Path certificates, Path key) throws IOException {
    String mismatch =
        Text.oneLine(
            "the key in " + key + " is not that of the first certificate in " + certificates);
    try {
      Identity identity = decode(Pem.certificates(certificates), Pem.key(key));
      if (!identity.isPair()) {
        throw new IOException(mismatch);
      }
      return identity;
    } catch (GeneralSecurityException e) {
      throw new IOException(mismatch, e);
    }
  }

  static Identity decode(ByteString certificates, ByteString key) throws GeneralSecurityException {
    List<X509Certificate> chain = Pem.decode(certificates);
    KeyFactory keys = KeyFactory.getInstance(chain.get(0).getPublicKey().getAlgorithm());
    return new Identity(chain, keys.generatePrivate(new PKCS8EncodedKeySpec(key.toByteArray())));
  }

  private boolean isPair() throws GeneralSecurityException {
    String algorithm =
        switch (key.getAlgorithm()) {
          case "RSA", "DSA" -> "SHA256with" + key.getAlgorithm();
          case "EC" -> "SHA256withECDSA";
          default -> key.getAlgorithm();
        };
    Signature signature = Signature.getInstance(algorithm);
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(chain.get(0).getPublicKey());
    return signature.verify(signed);
  }

  ByteString encodedChain() {
    try {
      ByteString encoded = ByteString.EMPTY;
      for (X509Certificate certificate : chain) {
        encoded = encoded.concat(ByteString.copyFrom(certificate.getEncoded()));
      }
      return encoded;
    } catch (CertificateException e) {
      throw new IllegalStateException("the certificates were read from that encoding", e);
    }
  }

  @Override
  public String toString() {
    return chain.get(0).getSubjectX500Principal().getName();
  }
}

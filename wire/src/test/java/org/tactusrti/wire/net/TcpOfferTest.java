package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.wire.Token;

/** Which offers may be followed. Nothing here opens a socket. */
class TcpOfferTest {
  private static final ByteString FINGERPRINT = ByteString.copyFrom(new byte[32]);

  @ParameterizedTest
  @ValueSource(strings = {"192.0.2.7", "2001:db8::7"})
  void anOfferIsReadAsItWasWritten(String ip) throws IOException {
    TcpOffer offer = new TcpOffer(address(ip, 65_535), ByteString.copyFromUtf8("x"), FINGERPRINT);

    assertThat(TcpOffer.decode(offer.encode())).isEqualTo(offer);
    assertThat(offer.destination(terms("192.0.2.1", true))).isEqualTo(offer.address());
  }

  @Test
  void anOfferThatIsCutShortOrHasNoAddressIsMalformed() throws IOException {
    ByteString whole = new TcpOffer(address("192.0.2.7", 9), FINGERPRINT, FINGERPRINT).encode();
    for (int length = 0; length < whole.size(); length++) {
      assertMalformed(whole.substring(0, length));
    }
    assertMalformed(ByteString.copyFrom(new byte[] {0, 9, 3, 1, 2, 3, 0, 0}));
  }

  @ParameterizedTest
  @CsvSource({
    "192.0.2.7, 0, not one port of one host",
    "0.0.0.0, 9, not one port of one host",
    "0.0.0.1, 9, not one port of one host",
    "::, 9, not one port of one host",
    "233.252.0.1, 9, not one port of one host",
    "ff0e::db8:0:1, 9, not one port of one host",
    "255.255.255.255, 9, not one port of one host",
    "127.0.0.1, 9, another host or in another network namespace",
    "::1, 9, another host or in another network namespace",
    "::ffff:127.0.0.1, 9, another host or in another network namespace",
    "169.254.7.7, 9, link-local",
    "fe80::7, 9, link-local"
  })
  void someAddressesAreRefused(String ip, int port, String reason) throws IOException {
    TcpOffer offer = plain(ip, port);

    assertThatIOException()
        .isThrownBy(() -> offer.destination(terms("192.0.2.1", false)))
        .withMessageContaining(reason);
  }

  @Test
  void aLinkLocalAddressIsReachedByTheInterfaceThatLeadsToTheFedExec() throws IOException {
    assertThat(plain("fe80::7", 9).destination(terms("fe80::1%3", false)).getAddress())
        .hasToString("/fe80:0:0:0:0:0:0:7%3");
  }

  @Test
  void bothEndsUseTlsOrNeither() throws IOException {
    TcpOffer plain = plain("192.0.2.7", 9);
    TcpOffer encrypted = new TcpOffer(plain.address(), ByteString.EMPTY, FINGERPRINT);

    assertThatIOException()
        .isThrownBy(() -> plain.destination(terms("192.0.2.1", true)))
        .withMessage("the peer offers 192.0.2.7 port 9 without TLS, which is required");
    assertThatIOException()
        .isThrownBy(() -> encrypted.destination(terms("192.0.2.1", false)))
        .withMessage("the peer offers 192.0.2.7 port 9 under TLS, which is off");
  }

  private static void assertMalformed(ByteString encoded) {
    assertThatIOException()
        .isThrownBy(() -> TcpOffer.decode(encoded))
        .withMessage("the peer's offer of TCP is malformed");
  }

  private static TcpOffer plain(String ip, int port) throws IOException {
    return new TcpOffer(address(ip, port), ByteString.EMPTY, ByteString.EMPTY);
  }

  private static InetSocketAddress address(String literal, int port) throws IOException {
    return new InetSocketAddress(InetAddress.getByName(literal), port);
  }

  private static TcpPeerTerms terms(String local, boolean tls) throws IOException {
    return new TcpPeerTerms(
        InetAddress.getByName(local), tls, ByteString.copyFromUtf8("a key"), Token.NONE);
  }
}

package org.tactusrti.wire.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.TreeSet;
import org.tactusrti.wire.BigEndian;
import org.tactusrti.wire.Token;

/**
 * Where a federate waits for its peer on TCP. It is encoded as the port, in two big-endian bytes,
 * and then the address and the other two fields, each after its length in one byte.
 *
 * @param host for a loopback address, the {@link #thisHost} of the federate that waits; else empty
 * @param fingerprint that of the certificate under TLS; else empty
 */
record TcpOffer(InetSocketAddress address, ByteString host, ByteString fingerprint) {

  ByteString encode() {
    byte[] ip = address.getAddress().getAddress();
    ByteBuffer out = ByteBuffer.allocate(5 + ip.length + host.size() + fingerprint.size());
    out.putShort((short) address.getPort()).put((byte) ip.length).put(ip);
    host.copyTo(out.put((byte) host.size()));
    fingerprint.copyTo(out.put((byte) fingerprint.size()));
    return ByteString.copyFrom(out.array());
  }

  /** Ignores what follows the last field, so that a later release can add more. */
  static TcpOffer decode(ByteString encoded) throws IOException {
    ByteBuffer in = encoded.asReadOnlyByteBuffer();
    try {
      int port = Short.toUnsignedInt(in.getShort());
      return new TcpOffer(
          new InetSocketAddress(InetAddress.getByAddress(field(in)), port),
          ByteString.copyFrom(field(in)),
          ByteString.copyFrom(field(in)));
    } catch (BufferUnderflowException | IOException e) {
      throw new IOException("the peer's offer of TCP is malformed");
    }
  }

  private static byte[] field(ByteBuffer in) {
    byte[] bytes = new byte[Byte.toUnsignedInt(in.get())];
    in.get(bytes);
    return bytes;
  }

  /**
   * Where to connect. Another federate has written the offer, so it must not lead to what only this
   * host can reach, unless that federate is here too.
   *
   * @throws IOException if the offer must not be followed
   */
  InetSocketAddress destination(TcpPeerTerms terms) throws IOException {
    InetAddress ip = address.getAddress();
    String offered = "the peer offers " + ip.getHostAddress() + " port " + address.getPort();
    if (address.getPort() == 0 || !isUnicast(ip)) {
      throw new IOException(offered + ", which is not one port of one host");
    } else if (ip.isLoopbackAddress() && !host.equals(thisHost(terms.key()))) {
      throw new IOException(
          offered
              + ", but is on another host or in another network namespace; give it an address of"
              + " the RTI that is not loopback");
    } else if (ip.isLinkLocalAddress() && !terms.local().isLinkLocalAddress()) {
      throw new IOException(offered + ", which is link-local, and this federate's address is not");
    } else if (fingerprint.isEmpty() == terms.tls()) {
      throw new IOException(
          offered + (terms.tls() ? " without TLS, which is required" : " under TLS, which is off"));
    } else if (ip.isLinkLocalAddress()
        && ip instanceof Inet6Address
        && terms.local() instanceof Inet6Address own) {
      // Such an address needs an interface, and the way to the FedExec tells which.
      return new InetSocketAddress(
          Inet6Address.getByAddress(null, ip.getAddress(), own.getScopeId()), address.getPort());
    }
    return address;
  }

  private static boolean isUnicast(InetAddress ip) {
    byte[] bytes = ip.getAddress();
    boolean reserved = bytes.length == 4 && (bytes[0] == 0 || BigEndian.readInt(bytes, 0) == -1);
    return !reserved && !ip.isAnyLocalAddress() && !ip.isMulticastAddress();
  }

  /**
   * Bytes that are the same for two federates only if they share their loopback interface. They
   * depend on an attempt's key, so a peer that has seen them cannot use them in another.
   */
  static ByteString thisHost(ByteString key) throws IOException {
    Token host = Token.NONE.derive("host", ByteString.copyFrom(networkName(), UTF_8));
    return ByteString.copyFrom(host.sign("loopback", key));
  }

  /** Linux names the running kernel and the namespace. Elsewhere the host's addresses serve. */
  private static String networkName() throws IOException {
    if (!RingFolder.HOST_SECRET.isBlank()) {
      return RingFolder.HOST_SECRET;
    }
    TreeSet<String> addresses = new TreeSet<>();
    for (NetworkInterface card : Collections.list(NetworkInterface.getNetworkInterfaces())) {
      for (InetAddress ip : Collections.list(card.getInetAddresses())) {
        addresses.add(ip.getHostAddress());
      }
    }
    return addresses.toString();
  }
}

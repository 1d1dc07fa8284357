package org.tactusrti.wire.net;

import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The servers of this JVM, by the addresses that they have bound. A client that asks for one of
 * those is connected without a socket. A client with another copy of these classes, such as the
 * drop-in jar's, finds none here and uses TCP.
 */
final class InProcessPorts {
  private static final Map<InetSocketAddress, RtiServer> SERVERS = new ConcurrentHashMap<>();

  private InProcessPorts() {}

  static void add(InetSocketAddress bound, RtiServer server) {
    SERVERS.put(key(bound), server);
  }

  static void remove(InetSocketAddress bound, RtiServer server) {
    SERVERS.remove(key(bound), server);
  }

  /** IPv4 and IPv6 each have a wildcard address. */
  private static InetSocketAddress key(InetSocketAddress bound) {
    return bound.getAddress().isAnyLocalAddress() ? new InetSocketAddress(bound.getPort()) : bound;
  }

  /** A stream to the server that TCP would reach at this address, if that is in this JVM. */
  static @Nullable ByteStream connect(InetSocketAddress remote) {
    if (SERVERS.isEmpty()) {
      return null;
    }
    RtiServer server = SERVERS.get(key(remote));
    if (server == null && remote.getAddress().isLoopbackAddress()) {
      server = SERVERS.get(new InetSocketAddress(remote.getPort()));
    }
    return server == null ? null : server.connectInProcess();
  }
}

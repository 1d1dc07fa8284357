package org.tactusrti.wire.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A UDP socket, which passes each datagram to the route that it names. Any thread may call. */
final class DatagramPort extends Poller.Handler {
  private static final int SOCKET_BYTES = 4 << 20;

  /** One call reads no more than this many, so that a flood cannot keep a thread here. */
  private static final int BATCH = 1024;

  private final DatagramChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(Datagram.MAX_BYTES);
  private final Map<Long, DatagramRoute> routes = new ConcurrentHashMap<>();

  DatagramPort(InetSocketAddress local, Poller poller) throws IOException {
    channel = DatagramChannel.open();
    try {
      channel.configureBlocking(false);
      channel.setOption(StandardSocketOptions.SO_RCVBUF, SOCKET_BYTES);
      channel.setOption(StandardSocketOptions.SO_SNDBUF, SOCKET_BYTES);
      poller.register(channel.bind(local), SelectionKey.OP_READ, this);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  int number() {
    return channel.socket().getLocalPort();
  }

  void add(long id, DatagramRoute route) {
    routes.put(id, route);
  }

  void remove(long id) {
    routes.remove(id);
  }

  @Override
  synchronized void ready() {
    try {
      SocketAddress from;
      for (int i = 0; i < BATCH && (from = channel.receive(buffer.clear())) != null; i++) {
        byte[] sealed = new byte[buffer.flip().remaining()];
        buffer.get(sealed);
        DatagramRoute route = routes.get(DatagramCipher.id(sealed));
        if (route != null) {
          route.arrived(sealed, from);
        }
      }
    } catch (IOException e) {
      // Anyone can send a datagram, and any may be lost: a bad one ends nothing.
    }
  }

  /** Says whether the socket took the datagram. */
  boolean send(byte[] sealed, SocketAddress to) {
    try {
      return channel.send(ByteBuffer.wrap(sealed), to) > 0;
    } catch (IOException e) {
      return false;
    }
  }

  void close() {
    Poller.closeQuietly(channel);
  }
}

package org.tactusrti.wire.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** A TCP connection. The channel never blocks, which is why an interrupt cannot close it. */
final class SocketStream implements ByteStream {
  private final SocketChannel channel;
  private final InetSocketAddress remote;
  private @Nullable Poller poller;
  private @Nullable SelectionKey key;

  private SocketStream(SocketChannel channel, InetSocketAddress remote) throws IOException {
    this.channel = channel;
    this.remote = remote;
    channel.configureBlocking(false);
    channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
  }

  static SocketStream accepted(SocketChannel channel) throws IOException {
    return new SocketStream(channel, (InetSocketAddress) channel.getRemoteAddress());
  }

  /** Starts to connect. The handler is called when {@link #finishConnect} is worth calling. */
  static SocketStream connect(InetSocketAddress remote) throws IOException {
    SocketChannel channel = SocketChannel.open();
    try {
      SocketStream stream = new SocketStream(channel, remote);
      channel.connect(remote);
      return stream;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** Whether the connection has been made. */
  boolean finishConnect() throws IOException {
    return channel.finishConnect();
  }

  InetSocketAddress localAddress() throws IOException {
    return (InetSocketAddress) channel.getLocalAddress();
  }

  InetSocketAddress remoteAddress() {
    return remote;
  }

  @Override
  public void register(Poller next, Poller.Handler handler) throws IOException {
    if (key != null && !next.equals(poller)) {
      key.cancel();
    }
    poller = next;
    int operations = channel.isConnected() ? SelectionKey.OP_READ : SelectionKey.OP_CONNECT;
    key = next.register(channel, operations, handler);
  }

  @Override
  public void watch(boolean reading, boolean writing) {
    int operations = (reading ? SelectionKey.OP_READ : 0) | (writing ? SelectionKey.OP_WRITE : 0);
    if (poller != null && key != null && key.isValid() && key.interestOps() != operations) {
      key.interestOps(operations);
      poller.wakeUp();
    }
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    return channel.read(into);
  }

  @Override
  public boolean write(ByteBuffer bytes) throws IOException {
    channel.write(bytes);
    return !bytes.hasRemaining();
  }

  /** The JDK releases a registered socket at the next select, so this tells the other end now. */
  @Override
  public void close() {
    try (channel) {
      if (channel.isConnected()) {
        channel.shutdownOutput();
      }
    } catch (IOException e) {
      // The other end has gone already.
    }
    if (poller != null) {
      poller.wakeUp();
    }
  }

  @Override
  public String peer() {
    return remote.toString();
  }
}

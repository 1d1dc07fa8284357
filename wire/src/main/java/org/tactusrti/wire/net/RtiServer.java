package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Identity;
import org.tactusrti.wire.Policy;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.proto.DatagramOffer;
import org.tactusrti.wire.proto.Frame;

/**
 * One port number, for TCP and UDP alike, behind which services run, each on its {@link
 * ServiceThread}. A {@link Client} in the same JVM reaches them without a socket.
 */
public final class RtiServer {
  record HostedService(Service service, ServiceThread thread) {}

  private static final int BIND_ATTEMPTS = 20;
  private static final int MAX_HANDSHAKES = 1024;
  private static final int ACCEPT_BACKLOG = 4096;

  /** How long accepting rests after a failure, such as a lack of file descriptors. */
  private static final Duration ACCEPT_PAUSE = Duration.ofSeconds(1);

  final ServiceThread home;
  final Policy policy;

  private final @Nullable Tls tls;
  private final Set<ServerHandshake> handshakes = new LinkedHashSet<>();
  private final AtomicInteger connections = new AtomicInteger();
  private final Map<Long, HostedService> services = new ConcurrentHashMap<>();
  private final ServerSocketChannel tcp;
  private final SelectionKey accepting;
  private final InetSocketAddress bound;
  private final @Nullable DatagramPort udp;
  private @Nullable SecureRandom random;
  private boolean started;
  private boolean closed;

  /**
   * Binds; port 0 picks a free one. Closing {@code home} closes the port.
   *
   * @param home the thread that accepts connections and reads datagrams
   * @param datagrams whether to bind UDP too
   * @throws IOException with one line that names the address and the cause
   */
  public RtiServer(Address address, Policy policy, ServiceThread home, boolean datagrams)
      throws IOException {
    this.home = home;
    this.policy = policy;
    Identity identity = policy.identity();
    this.tls = identity == null ? null : new Tls(identity);
    ServerSocketChannel stream = null;
    DatagramPort packets = null;
    try {
      InetSocketAddress local = Handshake.resolve(address);
      for (int attempt = 1; stream == null; attempt++) {
        stream = ServerSocketChannel.open();
        try {
          stream.bind(local, ACCEPT_BACKLOG).configureBlocking(false);
          packets = datagrams ? new DatagramPort(localAddress(stream), home.owner.poller) : null;
        } catch (IOException taken) {
          stream.close();
          stream = null;
          if (address.port() != 0 || attempt == BIND_ATTEMPTS) {
            throw taken;
          }
        }
      }
    } catch (IOException e) {
      String remedy =
          e instanceof BindException
              ? "; stop what has that port, or choose another port or host"
              : "";
      throw new IOException("cannot listen on " + address + ": " + Handshake.cause(e) + remedy, e);
    }
    this.tcp = stream;
    this.udp = packets;
    this.bound = localAddress(stream);
    this.accepting = home.owner.poller.register(stream, 0, new Acceptor());
    home.servers.add(this);
  }

  private static InetSocketAddress localAddress(ServerSocketChannel channel) throws IOException {
    return (InetSocketAddress) channel.getLocalAddress();
  }

  /** Whether other machines could reach this address. One that does not resolve fails to bind. */
  public static boolean isBeyondLoopback(Address address) {
    try {
      return !Handshake.resolve(address).getAddress().isLoopbackAddress();
    } catch (UnknownHostException e) {
      return false;
    }
  }

  public int port() {
    return bound.getPort();
  }

  /** Lets callers reach a service. Connections are accepted from the first such call on. */
  public synchronized void add(long id, Service service, ServiceThread thread) {
    services.put(id, new HostedService(service, thread));
    if (!started && !closed) {
      started = true;
      accepting.interestOps(SelectionKey.OP_ACCEPT);
      home.owner.poller.wakeUp();
      InProcessPorts.add(bound, this);
    }
  }

  public void remove(long id) {
    services.remove(id);
  }

  @Nullable HostedService find(long id) {
    return services.get(id);
  }

  private final class Acceptor extends Poller.Handler {
    @Override
    void ready() {
      SocketChannel channel = null;
      try {
        channel = tcp.accept();
        if (channel != null) {
          accepted(SocketStream.accepted(channel), false);
        }
      } catch (IOException e) {
        if (channel != null) {
          Poller.closeQuietly(channel);
        } else {
          LogManager.getLogger(RtiServer.class)
              .warn("cannot accept callers: {}", Handshake.cause(e));
          accepting.interestOps(0);
          home.after(ACCEPT_PAUSE, () -> accepting.interestOps(SelectionKey.OP_ACCEPT));
        }
      }
    }
  }

  /** The caller's end of a new connection within this JVM, or null if the server has closed. */
  @Nullable ByteStream connectInProcess() {
    InProcessStream stream = new InProcessStream();
    try {
      home.execute(() -> accepted(stream, true));
      return stream.otherEnd();
    } catch (RejectedExecutionException ended) {
      return null;
    }
  }

  /** Strangers who say nothing cannot keep others out: the one who has waited longest makes way. */
  private void accepted(ByteStream plain, boolean inProcess) {
    if (handshakes.size() >= MAX_HANDSHAKES) {
      handshakes
          .iterator()
          .next()
          .dismiss(MAX_HANDSHAKES + " handshakes are under way, which is the limit");
    }
    ByteStream stream = tls == null ? plain : tls.offer(plain);
    ServerHandshake handshake = new ServerHandshake(this, stream, inProcess);
    handshakes.add(handshake);
    try {
      stream.register(home.owner.poller, handshake);
    } catch (IOException e) {
      handshake.lost(Handshake.cause(e));
    }
  }

  void forget(ServerHandshake handshake) {
    handshakes.remove(handshake);
  }

  /** Counts a caller among the connections, if there is room. */
  boolean countConnection() {
    if (connections.get() >= policy.limits().connections()) {
      return false;
    }
    connections.incrementAndGet();
    return true;
  }

  void uncountConnection() {
    connections.decrementAndGet();
  }

  /** Making the generator takes a while, so a server without a token or UDP never does. */
  private synchronized SecureRandom random() {
    if (random == null) {
      random = new SecureRandom();
    }
    return random;
  }

  ByteString randomBytes() {
    byte[] bytes = new byte[32];
    random().nextBytes(bytes);
    return ByteString.copyFrom(bytes);
  }

  /** Sends the other end what it needs for sending datagrams, if this port takes any. */
  @Nullable DatagramRoute offerDatagrams(Connection connection) {
    if (udp == null) {
      return null;
    }
    long id = random().nextLong() | 1;
    ByteString seed = randomBytes();
    DatagramCipher cipher = new DatagramCipher(id, seed, policy.token(), tls != null, false);
    DatagramRoute route = new DatagramRoute(connection, udp, cipher, null);
    connection.send(
        Frame.newBuilder().setDatagramOffer(DatagramOffer.newBuilder().setId(id).setSeed(seed)));
    return route;
  }

  /** Hangs up on those who have not been let in. The home thread calls this as it ends. */
  void close() {
    synchronized (this) {
      closed = true;
      InProcessPorts.remove(bound, this);
    }
    for (ServerHandshake handshake : List.copyOf(handshakes)) {
      handshake.lost(Connection.CLOSED);
    }
  }
}

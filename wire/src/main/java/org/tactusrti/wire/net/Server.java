package org.tactusrti.wire.net;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.ServerChannel;
import io.netty.channel.socket.SocketChannel;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.security.SecureRandom;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Identity;
import org.tactusrti.wire.Policy;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.proto.Hello;

/** One port number, for TCP and UDP alike, behind which services run, each on its {@link Site}. */
public final class Server {
  record Hosted(Service service, Site site) {}

  private record Member(Connection connection, Site site, Seal seal) {}

  private static final int BIND_ATTEMPTS = 20;
  private static final int MAX_HANDSHAKES = 1024;

  final Site home;
  final Policy policy;

  private final @Nullable Tls tls;
  private final Set<Greeting> greetings = new LinkedHashSet<>();
  private final AtomicInteger connections = new AtomicInteger();
  private final Map<Long, Hosted> services = new ConcurrentHashMap<>();
  private final Map<Long, Member> byId = new ConcurrentHashMap<>();
  private final SecureRandom random = new SecureRandom();
  private final Channel tcp;
  private final @Nullable Channel udp;

  /**
   * Binds; port 0 picks a free one. Closing {@code home} closes the port.
   *
   * @param home the site that accepts connections and reads datagrams
   * @param datagrams whether to bind UDP too
   * @throws IOException with one line that names the address and the cause
   */
  public Server(Address address, Policy policy, Site home, boolean datagrams) throws IOException {
    this.home = home;
    this.policy = policy;
    Identity identity = policy.identity();
    this.tls = identity == null ? null : new Tls(identity);
    Channel stream = null;
    Channel packets = null;
    try {
      InetSocketAddress local = Handshake.resolve(address);
      for (int attempt = 1; stream == null; attempt++) {
        stream = bound(acceptor().bind(local));
        try {
          packets =
              datagrams
                  ? bound(
                      Datagram.bootstrap(home.loop(), this::datagram).bind(stream.localAddress()))
                  : null;
        } catch (IOException taken) {
          stream.close().awaitUninterruptibly();
          stream = null;
          if (address.port() != 0 || attempt == BIND_ATTEMPTS) {
            throw taken;
          }
        }
      }
    } catch (IOException e) {
      String remedy =
          e.getCause() instanceof BindException
              ? "; stop what has that port, or choose another port or host"
              : "";
      throw new IOException("cannot listen on " + address + ": " + Handshake.cause(e) + remedy, e);
    }
    this.tcp = stream;
    this.udp = packets;
  }

  /** Whether other machines could reach this address. One that does not resolve fails to bind. */
  public static boolean isBeyondLoopback(Address address) {
    try {
      return !Handshake.resolve(address).getAddress().isLoopbackAddress();
    } catch (UnknownHostException e) {
      return false;
    }
  }

  private static Channel bound(ChannelFuture binding) throws IOException {
    if (!binding.awaitUninterruptibly().isSuccess()) {
      throw new IOException(binding.cause());
    }
    return binding.channel();
  }

  private ServerBootstrap acceptor() {
    return new ServerBootstrap()
        .group(home.loop())
        .channelFactory(
            (io.netty.channel.ChannelFactory<ServerChannel>) DirectChannel.Acceptor::new)
        .option(ChannelOption.AUTO_READ, false)
        .childOption(ChannelOption.TCP_NODELAY, true)
        .childHandler(
            new ChannelInitializer<SocketChannel>() {
              @Override
              protected void initChannel(SocketChannel channel) {
                accepted(channel);
              }
            });
  }

  public int port() {
    return ((InetSocketAddress) tcp.localAddress()).getPort();
  }

  /** Lets callers reach a service. Connections are accepted from the first such call on. */
  public void add(long id, Service service, Site site) {
    services.put(id, new Hosted(service, site));
    tcp.config().setAutoRead(true);
  }

  public void remove(long id) {
    services.remove(id);
  }

  @Nullable Hosted find(long id) {
    return services.get(id);
  }

  /** Strangers who say nothing cannot keep others out: the one who has waited longest makes way. */
  private void accepted(Channel channel) {
    if (greetings.size() >= MAX_HANDSHAKES) {
      Greeting oldest = greetings.iterator().next();
      greetings.remove(oldest);
      oldest.dismiss(MAX_HANDSHAKES + " handshakes are under way, which is the limit");
    }
    if (tls != null) {
      tls.offer(channel);
    }
    Greeting greeting = new Greeting(this, channel);
    greetings.add(greeting);
    var unused =
        channel.closeFuture().addListener(closed -> home.offer(() -> greetings.remove(greeting)));
    greeting.start();
  }

  /** Counts a caller among the connections, if there is room. */
  boolean seat(Greeting caller, Channel channel) {
    greetings.remove(caller);
    if (connections.get() >= policy.limits().connections()) {
      return false;
    }
    connections.incrementAndGet();
    var unused = channel.closeFuture().addListener(closed -> connections.decrementAndGet());
    return true;
  }

  ByteString randomBytes() {
    byte[] bytes = new byte[32];
    random.nextBytes(bytes);
    return ByteString.copyFrom(bytes);
  }

  /** Adds to a hello what its receiver needs for sending datagrams, if this port takes any. */
  void inviteDatagrams(Connection connection, Site site, Hello.Builder hello) {
    if (udp != null) {
      long id = random.nextLong() | 1;
      ByteString seed = randomBytes();
      byId.put(
          id, new Member(connection, site, new Seal(id, seed, policy.token(), tls != null, false)));
      var unused = connection.channel().closeFuture().addListener(closed -> byId.remove(id));
      hello.setDatagramId(id).setDatagramSeed(seed);
    }
  }

  private void datagram(byte[] wrapped, InetSocketAddress from) {
    Member member = byId.get(Seal.id(wrapped));
    Datagram datagram = member == null ? null : Datagram.open(member.seal(), wrapped);
    if (member == null || datagram == null) {
      return;
    }
    Connection connection = member.connection();
    if (datagram.packet() == null) {
      member
          .site()
          .offer(
              () -> {
                connection.offerDatagrams(requireNonNull(udp), from, member.seal());
                connection.probe();
              });
    } else {
      member.site().offer(() -> connection.datagram(datagram));
    }
  }
}

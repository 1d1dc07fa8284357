package org.tactusrti.wire.net;

import static java.util.Objects.requireNonNull;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.proto.Hello;
import org.tactusrti.wire.proto.Refusal;

/** One port number, for TCP and UDP alike, behind which services run, each on its {@link Site}. */
public final class Server {
  private record Hosted(Service service, Site site) {}

  private record Member(Connection connection, Site site) {}

  private static final int BIND_ATTEMPTS = 20;

  private final Site home;
  private final Map<Long, Hosted> services = new ConcurrentHashMap<>();
  private final Map<Long, Member> byToken = new ConcurrentHashMap<>();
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
  public Server(Address address, Site home, boolean datagrams) throws IOException {
    this.home = home;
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
      throw new IOException("cannot listen on " + address + ": " + Handshake.cause(e), e);
    }
    this.tcp = stream;
    this.udp = packets;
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
        .channel(NioServerSocketChannel.class)
        .option(ChannelOption.AUTO_READ, false)
        .childOption(ChannelOption.TCP_NODELAY, true)
        .childHandler(
            new ChannelInitializer<SocketChannel>() {
              @Override
              protected void initChannel(SocketChannel channel) {
                new Greeting(channel).start();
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

  private void datagram(Datagram datagram, InetSocketAddress from) {
    Member member = byToken.get(datagram.token());
    if (member == null) {
      return;
    }
    Connection connection = member.connection();
    if (datagram.packet() == null) {
      on(
          member.site(),
          () -> {
            connection.offerDatagrams(requireNonNull(udp), from, datagram.token());
            connection.probe();
          });
    } else {
      on(member.site(), () -> connection.datagram(datagram));
    }
  }

  private static void on(Site site, Runnable task) {
    if (site.loop().inEventLoop()) {
      task.run();
    } else {
      site.execute(task);
    }
  }

  /** A connection until its first frame says which service it is for. */
  private final class Greeting implements Receiver {
    private final Channel channel;
    private final Connection connection;
    private boolean greeted;

    Greeting(Channel channel) {
      this.channel = channel;
      this.connection = new Connection(channel, home.owner, this);
    }

    void start() {
      var timer =
          home.loop().schedule(this::giveUp, Handshake.PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
      var unused = channel.closeFuture().addListener(closed -> timer.cancel(false));
    }

    private void giveUp() {
      if (!greeted) {
        connection.close();
      }
    }

    @Override
    public void receive(Packet packet) {
      Hello hello = packet.frame().getHello();
      Hosted hosted = services.get(hello.getService());
      if (greeted || !packet.frame().hasHello()) {
        refuse(
            Refusal.Reason.OTHER,
            "this port speaks the Tactus protocol, in which a caller sends one hello and waits");
      } else if (hello.getVersion() != Handshake.VERSION) {
        refuse(Refusal.Reason.OTHER, Handshake.mismatch(hello.getVersion(), Handshake.VERSION));
      } else if (hosted == null) {
        refuse(
            Refusal.Reason.NO_SUCH_FEDERATION,
            hello.getService() == Service.DIRECTORY
                ? "this is a FedExec's port, not the daemon's"
                : "the federation has been destroyed");
      } else {
        greeted = true;
        // After this turn, when the home site has done with the connection.
        home.execute(() -> move(hosted, hello.getService()));
      }
    }

    private void refuse(Refusal.Reason reason, String text) {
      connection.send(Frames.refusal(reason, text));
      connection.close();
    }

    private void move(Hosted hosted, long id) {
      if (hosted.site().equals(home)) {
        welcome(hosted, id);
        return;
      }
      var unused =
          channel
              .deregister()
              .addListener(
                  left -> {
                    connection.handOver(hosted.site().owner, this);
                    var unusedToo =
                        hosted
                            .site()
                            .loop()
                            .register(channel)
                            .addListener(
                                moved -> {
                                  if (moved.isSuccess()) {
                                    welcome(hosted, id);
                                  }
                                });
                  });
    }

    private void welcome(Hosted hosted, long id) {
      if (connection.hasEnded()) {
        return;
      }
      long token = udp == null || id == Service.DIRECTORY ? 0 : random.nextLong() | 1;
      if (token != 0) {
        byToken.put(token, new Member(connection, hosted.site()));
        var unused = channel.closeFuture().addListener(closed -> byToken.remove(token));
      }
      hosted.site().adopt(connection);
      connection.send(Handshake.hello(id, token));
      connection.handOver(hosted.site().owner, hosted.service().accept(connection));
    }

    @Override
    public void lost(String reason) {}
  }
}

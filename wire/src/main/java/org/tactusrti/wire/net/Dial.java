package org.tactusrti.wire.net;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Hello;
import org.tactusrti.wire.proto.Refusal;

/** A client's connection until the other end has answered its hello. */
final class Dial implements Receiver {
  private static final int PROBES = 10;
  private static final long PROBE_MILLIS = 200;

  private final EventLoop loop;
  private final InetSocketAddress remote;
  private final long service;
  private final Receiver receiver;
  private final Channel channel = new NioSocketChannel();
  private final Connection connection;
  private volatile @Nullable IOException failure;
  private boolean greeted;
  private boolean succeeded;

  /** Whether a probe has come back; the loop sets it, and the receiver's next turn acts on it. */
  private volatile boolean echoed;

  Dial(
      EventLoop loop,
      Connection.Owner owner,
      InetSocketAddress remote,
      long service,
      Receiver receiver) {
    this.loop = loop;
    this.remote = remote;
    this.service = service;
    this.receiver = receiver;
    this.connection = new Connection(channel, owner, this);
  }

  Connection connection() {
    return connection;
  }

  void start() {
    channel.config().setOption(ChannelOption.TCP_NODELAY, true);
    channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(256 << 10, 1 << 20));
    loop.execute(
        () -> {
          var unused = loop.register(channel).addListener(registered -> connect());
        });
  }

  private void connect() {
    var unused =
        channel
            .connect(remote)
            .addListener(
                connected -> {
                  if (!connected.isSuccess()) {
                    failure = new ConnectException(Handshake.cause(connected.cause()));
                  }
                });
  }

  boolean isDone() {
    return succeeded || failure != null;
  }

  boolean succeeded() {
    return succeeded;
  }

  IOException failure() {
    IOException known = failure;
    return known != null
        ? known
        : new IOException("no answer in " + Handshake.PATIENCE.toSeconds() + " s");
  }

  @Override
  public void settle() {
    if (succeeded) {
      if (echoed) {
        connection.probeAnswered();
      }
      receiver.settle();
    } else if (!greeted && channel.isActive()) {
      greeted = true;
      connection.send(Handshake.hello(service, 0));
    }
  }

  @Override
  public void receive(Packet packet) {
    Frame frame = packet.frame();
    if (succeeded) {
      receiver.receive(packet);
    } else if (failure == null) {
      answered(frame);
    }
  }

  private void answered(Frame answer) {
    Hello hello = answer.getHello();
    if (answer.hasRefusal()) {
      failure = new Refused(answer.getRefusal());
    } else if (!answer.hasHello()) {
      failure = new IOException("the other end does not speak the Tactus protocol");
    } else if (hello.getVersion() != Handshake.VERSION) {
      failure =
          new Refused(
              Refusal.Reason.OTHER, Handshake.mismatch(Handshake.VERSION, hello.getVersion()));
    } else {
      succeeded = true;
      if (hello.getDatagramToken() != 0) {
        tryDatagrams(hello.getDatagramToken());
      }
    }
  }

  @Override
  public void lost(String reason) {
    if (succeeded) {
      receiver.lost(reason);
    } else if (failure == null) {
      failure = new IOException(reason);
    }
  }

  /** Until a probe comes back, and for good if none does, best-effort messages go by TCP. */
  private void tryDatagrams(long token) {
    InetSocketAddress local =
        new InetSocketAddress(((InetSocketAddress) channel.localAddress()).getAddress(), 0);
    ChannelFuture binding =
        Datagram.bootstrap(
                loop,
                (datagram, from) -> {
                  if (datagram.token() == token) {
                    echoed = true;
                    connection.datagram(datagram);
                  }
                })
            .bind(local);
    Channel udp = binding.channel();
    connection.offerDatagrams(udp, remote, token);
    var unused =
        channel
            .closeFuture()
            .addListener(
                closed -> {
                  var unusedToo = udp.close();
                });
    unused = binding.addListener(bound -> probe(udp, new Datagram(token, 0, null), PROBES));
  }

  private void probe(Channel udp, Datagram probe, int left) {
    if (!echoed && left > 0 && udp.isActive()) {
      probe.send(udp, remote);
      var unused =
          loop.schedule(() -> probe(udp, probe, left - 1), PROBE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }
}

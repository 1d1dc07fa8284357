package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Credentials;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Hello;
import org.tactusrti.wire.proto.Refusal;

/** A client's connection until the other end has answered its hello. */
final class Dial implements Receiver {
  private static final int PROBES = 25;
  private static final long PROBE_MILLIS = 200;

  private final EventLoop loop;
  private final InetSocketAddress remote;
  private final Credentials credentials;
  private final long service;
  private final Receiver receiver;
  private final Consumer<Connection> whenEstablished;
  private final Channel channel;
  private final Connection connection;
  private volatile @Nullable IOException failure;

  /** The token, if the other end has asked for it. */
  private Token proven = Token.NONE;

  private boolean greeted;
  private boolean succeeded;

  /** Whether a probe has come back; the loop sets it, and the receiver's next turn acts on it. */
  private volatile boolean echoed;

  Dial(
      EventLoop loop,
      Connection.Owner owner,
      Address address,
      Credentials credentials,
      long service,
      Receiver receiver,
      Consumer<Connection> whenEstablished)
      throws IOException {
    this.loop = loop;
    this.remote = Handshake.resolve(address);
    this.credentials = credentials;
    this.service = service;
    this.receiver = receiver;
    this.whenEstablished = whenEstablished;
    this.channel = new DirectChannel();
    this.connection = new Connection(channel, owner, this);
    if (credentials.tls()) {
      Tls.require(channel, address, credentials);
    }
  }

  Connection connection() {
    return connection;
  }

  void start() {
    channel.config().setOption(ChannelOption.TCP_NODELAY, true);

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
      connection.send(Frame.newBuilder().setHello(Handshake.hello(service)));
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
    } else if (!hello.getChallenge().isEmpty()) {
      proven = credentials.token();
      ByteString proof = Handshake.proof(proven, hello.getChallenge());
      connection.send(Frame.newBuilder().setHello(Handshake.hello(service).setChallenge(proof)));
    } else {
      Limits limits = Limits.of(hello.getLimits());
      // The answer to a join has every module, which the limit on one message need not cover.
      connection.establish(limits, Math.max(limits.frameBytes(), Limits.DEFAULT.frameBytes()));
      whenEstablished.accept(connection);
      succeeded = true;
      if (hello.getDatagramId() != 0) {
        tryDatagrams(
            new Seal(
                hello.getDatagramId(), hello.getDatagramSeed(), proven, credentials.tls(), true));
      }
    }
  }

  @Override
  public void lost(String reason) {
    if (succeeded) {
      receiver.lost(reason);
    } else if (failure == null) {
      // Once TLS has begun, there is somebody there, and starting a daemon is no remedy.
      failure =
          credentials.tls() && greeted
              ? new Refused(Refusal.Reason.OTHER, reason)
              : new IOException(reason);
    }
  }

  /** Until a probe comes back, and for good if none does, best-effort messages go by TCP. */
  private void tryDatagrams(Seal seal) {
    InetSocketAddress local =
        new InetSocketAddress(((InetSocketAddress) channel.localAddress()).getAddress(), 0);
    ChannelFuture binding =
        Datagram.bootstrap(
                loop,
                (wrapped, from) -> {
                  Datagram datagram = Datagram.open(seal, wrapped);
                  if (datagram != null) {
                    echoed = true;
                    connection.datagram(datagram);
                  }
                })
            .bind(local);
    Channel udp = binding.channel();
    connection.offerDatagrams(udp, remote, seal);
    var unused =
        channel
            .closeFuture()
            .addListener(
                closed -> {
                  var unusedToo = udp.close();
                });
    unused = binding.addListener(bound -> probe(udp, seal, PROBES));
  }

  private void probe(Channel udp, Seal seal, int left) {
    if (!echoed && left > 0 && udp.isActive()) {
      Datagram.PROBE.send(seal, udp, remote);
      var unused =
          loop.schedule(() -> probe(udp, seal, left - 1), PROBE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }
}

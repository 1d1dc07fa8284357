package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import io.netty.channel.Channel;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Policy;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Hello;
import org.tactusrti.wire.proto.Refusal;

/** An accepted connection until its caller has been let in to the service that it asks for. */
final class Greeting implements Receiver {
  private static final Logger LOG = LogManager.getLogger(Server.class);

  private final Server server;
  private final Policy policy;
  private final Channel channel;
  private final Connection connection;

  private @Nullable ByteString challenge;
  private boolean admitted;

  Greeting(Server server, Channel channel) {
    this.server = server;
    this.policy = server.policy;
    this.channel = channel;
    this.connection = new Connection(channel, server.home.owner, this);
  }

  void start() {
    Duration patience = policy.limits().handshake();
    Runnable giveUp =
        () -> dismiss("the handshake took over " + Text.seconds(patience) + ", which is the limit");
    var timer = server.home.loop().schedule(giveUp, patience.toMillis(), TimeUnit.MILLISECONDS);
    var unused = channel.closeFuture().addListener(closed -> timer.cancel(false));
  }

  /** Hangs up, unless the caller has been let in. */
  void dismiss(String why) {
    if (!admitted) {
      refuse(Refusal.Reason.OTHER, why);
    }
  }

  @Override
  public void receive(Packet packet) {
    Hello hello = packet.frame().getHello();
    if (admitted || !packet.frame().hasHello()) {
      refuse(
          Refusal.Reason.OTHER,
          "this port speaks the Tactus protocol"
              + (policy.identity() == null ? ", without TLS" : "")
              + "; a caller sends one hello and waits");
    } else if (hello.getVersion() != Handshake.VERSION) {
      bar(Handshake.mismatch(hello.getVersion(), Handshake.VERSION));
    } else if (policy.identity() != null && !Tls.isOn(channel)) {
      bar("it requires TLS; add tlsTrust=FILE, or tls=on, to the federate's settings");
    } else if (!policy.token().isSet()) {
      admit(hello.getService());
    } else if (challenge == null) {
      challenge = server.randomBytes();
      connection.send(
          Frame.newBuilder().setHello(Handshake.hello(hello.getService()).setChallenge(challenge)));
    } else if (hello.getChallenge().isEmpty()) {
      bar(
          "it requires a token; set "
              + Token.VARIABLE
              + " or "
              + Token.FILE_VARIABLE
              + " for the federate");
    } else if (MessageDigest.isEqual(
        Handshake.proof(policy.token(), challenge).toByteArray(),
        hello.getChallenge().toByteArray())) {
      admit(hello.getService());
    } else {
      bar("the federate's token is wrong");
    }
  }

  private void bar(String why) {
    LOG.warn("refused {}: {}", channel.remoteAddress(), why);
    refuse(Refusal.Reason.OTHER, why);
  }

  private void refuse(Refusal.Reason reason, String text) {
    connection.send(Frames.refusal(reason, text));
    connection.close();
  }

  private void admit(long id) {
    Server.Hosted hosted = server.find(id);
    if (hosted == null) {
      refuse(
          Refusal.Reason.NO_SUCH_FEDERATION,
          id == Service.DIRECTORY
              ? "this is a FedExec's port, not the daemon's"
              : "the federation has been destroyed");
    } else if (!server.seat(this, channel)) {
      bar(
          "it has "
              + policy.limits().connections()
              + " connections, which is the limit; the daemon's --max-connections sets that");
    } else {
      admitted = true;
      // After this turn, when the home site has done with the connection.
      server.home.execute(() -> move(hosted, id));
    }
  }

  private void move(Server.Hosted hosted, long id) {
    if (connection.hasEnded()) {
      return;
    }
    Site site = hosted.site();
    if (site.equals(server.home)) {
      welcome(hosted, id);
      return;
    }
    var unused =
        channel
            .deregister()
            .addListener(
                left -> {
                  connection.handOver(site.owner, this);
                  var unusedToo =
                      site.loop()
                          .register(channel)
                          .addListener(
                              moved -> {
                                if (moved.isSuccess()) {
                                  welcome(hosted, id);
                                }
                              });
                });
  }

  private void welcome(Server.Hosted hosted, long id) {
    if (connection.hasEnded()) {
      return;
    }
    Hello.Builder hello = Handshake.hello(id).setLimits(policy.limits().toBounds());
    if (id != Service.DIRECTORY) {
      server.inviteDatagrams(connection, hosted.site(), hello);
    }
    connection.establish(policy.limits(), policy.limits().frameBytes());
    hosted.site().adopt(connection);
    connection.send(Frame.newBuilder().setHello(hello));
    connection.handOver(hosted.site().owner, hosted.service().accept(connection));
  }

  @Override
  public void lost(String reason) {}
}

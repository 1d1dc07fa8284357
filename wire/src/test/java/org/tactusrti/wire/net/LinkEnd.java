package org.tactusrti.wire.net;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.PeerTransport;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkOffer;
import org.tactusrti.wire.proto.LinkTerms;

/** A federate's end of one direct link, with a client of its own. */
class LinkEnd implements PeerTransport.PeerReceiver, AutoCloseable {
  static final LinkTerms TERMS =
      LinkTerms.newBuilder().setKey(ByteString.copyFromUtf8("the key of a link")).build();

  /** A link of which only the limits matter. */
  static final Link FED_EXEC =
      new Link() {
        @Override
        public void send(Packet packet) {}

        @Override
        public void sendBestEffort(Packet packet) {}

        @Override
        public void close() {}
      };

  final Caller caller = new Caller(Caller.Way.TCP);
  final CompletableFuture<Link> opened = new CompletableFuture<>();
  final CompletableFuture<String> loss = new CompletableFuture<>();
  final BlockingQueue<Packet> arrived = new LinkedBlockingQueue<>();
  volatile LinkKind kind;
  PeerTransport.Attempt attempt;

  /** A frame whose epoch is its number. */
  static Packet frame(int number, byte[] body) {
    return TimeSignal.of(false, number, new byte[0], body);
  }

  LinkOffer listen() {
    caller.call(transport -> attempt = transport.peers().listen(TERMS, FED_EXEC, this));
    return attempt.offer();
  }

  void dial(LinkOffer offer) {
    dial(TERMS.toBuilder().setOffer(offer).build());
  }

  void dial(LinkTerms terms) {
    caller.call(transport -> attempt = transport.peers().dial(terms, FED_EXEC, this));
  }

  /** Dials the other end, and waits until the link is open at both. */
  void linkTo(LinkEnd listener) {
    dial(listener.listen());
    link();
    listener.link();
  }

  Link link() {
    return opened.orTimeout(30, SECONDS).join();
  }

  String reason() {
    return loss.orTimeout(30, SECONDS).join();
  }

  void send(Packet packet) {
    caller.send(link(), packet);
  }

  Packet next() throws InterruptedException {
    Packet packet = arrived.poll(30, SECONDS);
    assertThat(packet).as("the next frame").isNotNull();
    return packet;
  }

  /** Waits as a federate's own thread does. */
  void await(BooleanSupplier condition) {
    caller.call(transport -> assertThat(transport.await(condition, SECONDS.toNanos(30))).isTrue());
  }

  @Override
  public void opened(Link link, LinkKind made) {
    kind = made;
    opened.complete(link);
  }

  @Override
  public void receive(Packet packet) {
    arrived.add(packet);
  }

  @Override
  public void lost(String reason) {
    opened.completeExceptionally(new AssertionError(reason));
    loss.complete(reason);
  }

  @Override
  public void close() {
    caller.close();
  }
}

package org.tactusrti.testkit;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.PeerTransport;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkOffer;
import org.tactusrti.wire.proto.LinkTerms;

/** One federate's end of a simulated direct link, from the attempt to make it until it closes. */
final class SimulatedPeerEnd implements PeerTransport.Attempt, Receiver {
  private enum State {
    LISTENING,
    DIALLING,
    /** The attempt has failed, and the LRC has yet to hear of it. */
    FAILING,
    /** The link is made, and the LRC has yet to hear of it. */
    OPENING,
    OPEN,
    ENDED
  }

  private final SimulatedPeerLinks links;
  private final LinkTerms terms;
  private final PeerTransport.PeerReceiver receiver;
  private final LinkOffer offer;
  private State state;
  private String failure = "";
  private LinkKind kind = LinkKind.HUB;
  final SimulatedPeerTransport owner;
  final SimulatedLink outbound = new SimulatedLink(packet -> {}, () -> {}, false);

  /** The other end, once the link is made. */
  @Nullable SimulatedPeerEnd peer;

  /** How likely it is to act next in a random network, where all links to the FedExec count 1. */
  final double speed;

  /** How many messages have come in. */
  long received;

  SimulatedPeerEnd(
      SimulatedPeerLinks links,
      SimulatedPeerTransport owner,
      LinkTerms terms,
      Link fedExec,
      PeerTransport.PeerReceiver receiver,
      boolean dials) {
    this.links = links;
    this.owner = owner;
    this.terms = terms;
    this.receiver = receiver;
    state = dials ? State.DIALLING : State.LISTENING;
    speed = links.anySpeed();
    outbound.limits = fedExec.limits();
    ByteString address = dials ? ByteString.EMPTY : links.newAddress();
    offer =
        LinkOffer.newBuilder()
            .setSharedMemory(address)
            .setTcp(terms.getNetwork() ? address : ByteString.EMPTY)
            .build();
  }

  @Override
  public LinkOffer offer() {
    return offer;
  }

  @Override
  public void cancel() {
    if (state != State.OPEN) {
      close(null);
    }
  }

  /** With a source of chance, the end of what it has sent may be lost. */
  void close(@Nullable Random random) {
    if (state == State.OPENING || state == State.OPEN) {
      if (random != null) {
        outbound.loseSuffix(random);
      }
      outbound.close();
    }
    state = State.ENDED;
  }

  SimulatedLink inbound() {
    return requireNonNull(outbound.opposite);
  }

  boolean isListening() {
    return state == State.LISTENING;
  }

  boolean isOpen() {
    return state == State.OPEN && !inbound().isFinished();
  }

  boolean isEnded() {
    return state == State.ENDED || (state == State.OPEN && inbound().isFinished());
  }

  boolean canAct() {
    return state == State.OPEN
        ? inbound().canDeliver()
        : state != State.LISTENING && state != State.ENDED;
  }

  /** Whether its next act is part of making the link. */
  boolean isBeingMade() {
    return state != State.OPEN;
  }

  void act(@Nullable Random random, double loss) {
    switch (state) {
      case DIALLING -> connect();
      case FAILING -> {
        state = State.ENDED;
        receiver.lost(failure);
        receiver.settle();
      }
      case OPENING -> {
        state = State.OPEN;
        receiver.opened(outbound, kind);
        receiver.settle();
      }
      default -> inbound().deliverSome(random, loss);
    }
  }

  void fail(String reason) {
    state = State.FAILING;
    failure = reason;
  }

  /** Whether this end waits for one that dials with these terms. */
  boolean accepts(LinkTerms dialled) {
    return isListening()
        && offer.equals(dialled.getOffer())
        && terms.getKey().equals(dialled.getKey());
  }

  private void connect() {
    SimulatedPeerEnd listener = links.listenerFor(terms);
    if (listener == null) {
      fail("nobody listens");
    } else if (links.refuses()) {
      fail("the connection was refused");
    } else if (listener.owner.host != owner.host && !terms.getNetwork()) {
      fail("the peer is on another host");
    } else {
      LinkKind made = listener.owner.host == owner.host ? LinkKind.SHARED_MEMORY : LinkKind.TCP;
      join(listener, made);
      listener.join(this, made);
      links.made++;
    }
  }

  private void join(SimulatedPeerEnd other, LinkKind made) {
    state = State.OPENING;
    peer = other;
    kind = made;
    outbound.opposite = other.outbound;
    outbound.receiver = other;
    outbound.hasDatagrams = made == LinkKind.TCP;
  }

  @Override
  public void receive(Packet packet) {
    int messages =
        packet instanceof LinkBatch batch ? count(batch) : packet instanceof DataMessage ? 1 : 0;
    received += messages;
    links.messages += messages;
    receiver.receive(packet);
  }

  private static int count(LinkBatch batch) {
    int messages = 0;
    try {
      for (int at = batch.firstMessage(); at < batch.size(); messages++) {
        at = LinkBatch.after(at, batch.message(at));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return messages;
  }

  @Override
  public void lost(String reason) {
    receiver.lost(reason);
  }

  @Override
  public void settle() {
    receiver.settle();
  }
}

package org.tactusrti.lrccore.link;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.channel.BackPressure;
import org.tactusrti.lrccore.channel.RtiChannel;
import org.tactusrti.lrccore.support.Catalog;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.PeerTransport;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkState;
import org.tactusrti.wire.proto.LinkStep;
import org.tactusrti.wire.proto.LinkTerms;

/**
 * Makes and ends a federate's links as the FedExec says, and merges the FedExec's frames with the
 * peers' batches. While a frame waits for a batch, so do all behind it, but for those that flow
 * control needs and those that can end the wait.
 */
final class LinkLayer implements LinkInput.Faults {
  final LinkedPeers peers;
  final RouteCache routes;
  final LinkOutput output;
  final LinkInput input;
  private final KnownBatches known = new KnownBatches();
  private final RtiChannel channel;
  private final LinkMember member;

  /** The FedExec's frames that wait, of which the first waits for a peer. */
  private final Deque<Packet> held = new ArrayDeque<>();

  /** The weight of the best-effort messages among those, which no credit bounds. */
  private long heldBestEffort;

  /**
   * Whether some peer's messages through the FedExec are to be dropped, because earlier ones died.
   */
  private boolean anyIncomplete;

  private boolean proceeding;

  /** Whether the federate has resigned, so that nothing is worth waiting for. */
  private boolean leaving;

  LinkLayer(
      RtiChannel channel,
      PeerTransport transport,
      LinkMember member,
      BackPressure backPressure,
      Catalog catalog) {
    this.channel = channel;
    this.member = member;
    peers = new LinkedPeers(transport, channel.link());
    routes = new RouteCache(peers);
    output = new LinkOutput(peers, known, new CountedRuns<>(member.time().codec), catalog);
    input =
        new LinkInput(peers, known, member, backPressure, new DirectMessageCheck(catalog), this);
  }

  private static @Nullable LinkStep stepOf(Packet packet) {
    return packet instanceof ProtobufPacket protobuf && protobuf.frame().hasLink()
        ? protobuf.frame().getLink()
        : null;
  }

  /** Takes a frame from the FedExec, and gives it to the channel when it is due. */
  void arrived(Packet packet) {
    LinkStep step = stepOf(packet);
    if (leaving || (packet instanceof ProtobufPacket && !packet.isFence())) {
      if (step == null) {
        channel.deliver(packet);
      }
      return;
    }
    if (packet.isBestEffort()) {
      if (heldBestEffort > 0 && heldBestEffort + packet.weight() > output.window) {
        return;
      }
      heldBestEffort += packet.weight();
    }
    if (step == null || !takeAtOnce(step)) {
      held.add(packet);
    }
    proceed();
  }

  /** Acts on what must not wait behind other frames, and says whether that was the whole step. */
  private boolean takeAtOnce(LinkStep step) {
    LinkedPeer peer = step.hasRelay() ? peers.named(step.getPeer()) : peers.find(step.getPeer());
    if (peer != null) {
      switch (step.getKindCase()) {
        case RELAY -> relayed(peer, step);
        case ACKNOWLEDGED -> peer.acknowledged(step.getAcknowledged());
        case GIVE_UP -> unlink(peer);
        case DEPARTURE -> peer.inbound.resigned = !step.getDeparture().getLost();
        case STATE -> {
          if (step.getState().getAttempt() == peer.attemptNumber) {
            unlink(peer);
          }
        }

        default -> {}
      }
    }
    if (step.getDeparture().getLost()) {
      peers.named(step.getPeer()).inbound.lost = true;
    }
    return step.hasRelay() || step.hasAcknowledged() || step.hasGiveUp() || step.hasState();
  }

  private void relayed(LinkedPeer from, LinkStep step) {
    try {
      input.arrived(from, LinkBatch.read(step.getRelay().toByteArray()));
    } catch (IOException e) {
      refused(from, String.valueOf(e.getMessage()));
    }
  }

  /** Acts on all that is due, from the FedExec and from the peers. Each may free the other. */
  private void proceed() {
    if (proceeding) {
      return;
    }
    proceeding = true;
    try {
      do {
        // A batch goes as early as it can, so that it is not overtaken by more than need be.
        while (input.waiting && input.proceed()) {}
      } while (!held.isEmpty() && takeFirstHeld());
    } finally {
      proceeding = false;
    }
  }

  private boolean takeFirstHeld() {
    Packet packet = held.getFirst();
    LinkStep step = stepOf(packet);
    if (step != null && awaitedBy(step) != null) {
      return false;
    }
    held.remove();
    heldBestEffort -= packet.isBestEffort() ? packet.weight() : 0;
    if (step != null) {
      take(step);
    } else if (anyIncomplete && followsALoss(packet)) {
      channel.countReceived(packet);
      if (packet instanceof DataMessage message
          && message.isCounted()
          && message.epoch() == member.epoch()) {
        member.time().countDroppedFromHub(message);
      }
    } else {
      output.markDue = true;
      channel.deliver(packet);
    }
    return true;
  }

  /** The peer for whose batches the first of the held frames has to wait, or null. */
  private @Nullable LinkedPeer awaitedBy(LinkStep step) {
    LinkedPeer peer = peers.find(step.getPeer());
    boolean waits =
        peer != null
            && (peer.inbound.accepted < step.getExpect() || step.getDeparture().getLost())
            && !input.isDrained(peer);
    return waits ? peer : null;
  }

  /** The handle of the federate for whose messages the FedExec's frames wait, or 0. */
  int awaitedFederate() {
    LinkStep step = held.isEmpty() ? null : stepOf(held.getFirst());
    LinkedPeer peer = step == null ? null : awaitedBy(step);
    return peer == null ? 0 : peer.inbound.handle;
  }

  /** What a federate gets from a sender that was killed has no gap, as it has none on the hub. */
  private boolean followsALoss(Packet packet) {
    if (packet instanceof DataMessage message
        && (message.kind == DataMessage.Kind.UPDATE
            || message.kind == DataMessage.Kind.INTERACTION)) {
      for (LinkedPeer peer : peers.all) {
        if (peer.inbound.incomplete && peer.inbound.handle == message.sender) {
          return true;
        }
      }
    }
    return false;
  }

  private void take(LinkStep step) {
    switch (step.getKindCase()) {
      case EXPECT -> {
        LinkedPeer peer = peers.find(step.getPeer());
        if (peer != null && peer.inbound.lost && peer.inbound.accepted < step.getExpect()) {
          peer.inbound.incomplete = true;
          anyIncomplete = true;
        }
      }
      case MARK -> {
        InboundBatches inbound = peers.named(step.getPeer()).inbound;
        peers.self = step.getMark().getSelf();
        inbound.mark = step.getMark().getSerial();
        inbound.handle = step.getMark().getHandle();
        output.heard(step.getMark());
      }
      case LEASE -> {
        // The receivers' permits must arrive before the batches that need them.
        output.markDue |= step.getLease().getRoutesCount() > 0;
        routes.granted(step.getLease());
      }
      case REVOCATION -> routes.revoked(step.getRevocation());
      case REVOCATIONS_HEARD -> {
        // What was sent by the old routes must arrive before the change is said to hold.
        output.reportAll();
        peers.tellFedExec(step.toBuilder());
      }
      case PERMITS -> peers.named(step.getPeer()).inbound.permit(step.getPermits());
      case LISTEN, DIAL -> connect(peers.named(step.getPeer()), step);
      case DEPARTURE -> departed(step);
      default ->
          throw new IllegalArgumentException("a FedExec does not send " + step.getKindCase());
    }
  }

  private void connect(LinkedPeer peer, LinkStep step) {
    unlink(peer);
    LinkTerms terms = step.hasListen() ? step.getListen() : step.getDial();
    peers.self = terms.getSelf();
    peer.attemptNumber = terms.getAttempt();
    PeerEnd end = new PeerEnd(peer);
    if (step.hasDial()) {
      peer.attempt = peers.transport.dial(terms, peers.fedExec, end);
    } else {
      peer.attempt = peers.transport.listen(terms, peers.fedExec, end);
      peers.tellFedExec(
          LinkStep.newBuilder()
              .setPeer(peer.number)
              .setOffer(
                  LinkTerms.newBuilder()
                      .setAttempt(peer.attemptNumber)
                      .setOffer(peer.attempt.offer())));
    }
  }

  private void departed(LinkStep step) {
    LinkedPeer peer = peers.find(step.getPeer());
    if (peer != null) {
      output.run();
      close(peer);
      peers.remove(peer);
    }
    known.left(step.getPeer());
    if (step.getDeparture().getLost()) {
      member.time().core().input().senderLost(step.getDeparture().getHandle());
    }
  }

  /** Ends the link to a peer, with nothing lost. */
  private void unlink(LinkedPeer peer) {
    boolean needed = peer.link != null && !peer.inbound.lost && !leaving;
    output.run();
    close(peer);
    if (needed) {
      output.relay(peer);
      input.repeatAcknowledgement(peer);
    }
  }

  private static void close(LinkedPeer peer) {
    if (peer.attempt != null) {
      peer.attempt.cancel();
    }
    if (peer.link != null) {
      peer.link.close();
    }
    peer.attempt = null;
    peer.link = null;
    peer.kind = LinkKind.HUB;
  }

  private void tellState(LinkedPeer peer, LinkKind kind, String reason) {
    peers.tellFedExec(
        LinkStep.newBuilder()
            .setPeer(peer.number)
            .setState(
                LinkState.newBuilder()
                    .setAttempt(peer.attemptNumber)
                    .setKind(kind)
                    .setReason(Text.brief(reason))));
  }

  @Override
  public void refused(LinkedPeer peer, String fault) {
    if (peer.link != null) {
      String reason = "federate " + peer.inbound.handle + " sent what it may not: " + fault;
      LogManager.getLogger(LinkLayer.class).warn("closing a direct link, since {}", reason);
      unlink(peer);
      tellState(peer, LinkKind.HUB, reason);
    }
  }

  /** For before the frame that resigns. The links may close before all that is on them has come. */
  void resign() {
    for (LinkedPeer peer : peers.all) {
      output.relay(peer);
    }
    leaving = true;
    while (!held.isEmpty()) {
      arrived(held.remove());
    }
  }

  /** For when the link to the FedExec has ended. */
  void close() {
    output.run();
    leaving = true;
    held.clear();
    for (LinkedPeer peer : peers.all) {
      close(peer);
    }
  }

  /** This federate's end of one attempt, and then of its link. */
  private final class PeerEnd implements PeerTransport.PeerReceiver {
    private final LinkedPeer peer;

    PeerEnd(LinkedPeer peer) {
      this.peer = peer;
    }

    @Override
    public void opened(Link link, LinkKind kind) {
      peer.attempt = null;
      peer.link = link;
      peer.kind = kind;
      output.markDue = true;
      tellState(peer, kind, "");
    }

    @Override
    public void receive(Packet packet) {
      if (leaving) {
        return;
      }
      if (packet instanceof LinkBatch batch) {
        input.arrived(peer, batch);
      } else if (packet instanceof DataMessage datagram) {
        input.arrived(peer, datagram);
      } else {
        LinkStep step = stepOf(packet);
        if (step != null && step.hasAcknowledged()) {
          peer.acknowledged(step.getAcknowledged());
        } else if (step != null && step.hasAwaitsTurn()) {
          peer.awaitsTurn = step.getAwaitsTurn();
        } else {
          refused(peer, "a frame of this kind does not belong on a direct link");
        }
      }
      if (input.waiting || !held.isEmpty()) {
        proceed();
      }
    }

    @Override
    public void lost(String reason) {
      unlink(peer);
      if (!leaving) {
        tellState(peer, LinkKind.HUB, reason);
        proceed();
      }
    }

    @Override
    public void settle() {
      channel.settle();
    }
  }
}

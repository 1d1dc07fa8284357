package org.tactusrti.lrccore.link;

import org.apache.logging.log4j.LogManager;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.PeerTransport;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkState;
import org.tactusrti.wire.proto.LinkStep;
import org.tactusrti.wire.proto.LinkTerms;

/** Makes and ends a federate's links, as the FedExec and the transport say. */
final class PeerConnections implements LinkInput.Faults {
  private final LinkLayer layer;
  private final LinkedPeers peers;
  private final LinkOutput output;

  /** Whether the federate has resigned, so that nothing is worth waiting for. */
  boolean leaving;

  PeerConnections(LinkLayer layer, LinkedPeers peers, LinkOutput output) {
    this.layer = layer;
    this.peers = peers;
    this.output = output;
  }

  void connect(LinkedPeer peer, LinkStep step) {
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

  /** Ends the link to a peer, with nothing lost. */
  void unlink(LinkedPeer peer) {
    boolean needed = peer.link != null && !peer.inbound.lost && !leaving;
    output.run();
    close(peer);
    if (needed) {
      output.relay(peer);
      layer.input.repeatAcknowledgement(peer);
    }
  }

  static void close(LinkedPeer peer) {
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

  /** A peer has sent what no honest LRC could. */
  @Override
  public void refused(LinkedPeer peer, String fault) {
    String reason = "federate " + peer.inbound.handle + " sent what it may not: " + fault;
    if (peer.link != null || !peer.inbound.faulty) {
      peer.inbound.faulty = true;
      LogManager.getLogger(PeerConnections.class).warn("dropping a message, since {}", reason);
    }
    if (peer.link != null) {
      unlink(peer);
      tellState(peer, LinkKind.HUB, reason);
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
      layer.arrived(peer, packet);
    }

    @Override
    public void lost(String reason) {
      unlink(peer);
      if (!leaving) {
        tellState(peer, LinkKind.HUB, reason);
        layer.proceed();
      }
    }

    @Override
    public void settle() {
      layer.settle();
    }
  }
}

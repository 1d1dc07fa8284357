package org.tactusrti.lrccore.link;

import java.io.IOException;
import org.tactusrti.lrccore.channel.BackPressure;
import org.tactusrti.lrccore.time.TimeServices;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.LinkStep;

/** Gives the peers' batches their turns, queues their messages, and acknowledges them. */
final class LinkInput {
  /** Takes the news that a peer has sent what no honest LRC could. */
  interface Faults {
    void refused(LinkedPeer peer, String fault);
  }

  /** How many best-effort messages of one peer may wait behind a batch. */
  private static final int MOST_WAITING_DATAGRAMS = 1024;

  /** The longest of those. */
  private static final int MOST_DATAGRAM_BYTES = 8 << 10;

  private final LinkedPeers peers;
  private final KnownBatches known;
  private final LinkMember member;
  private final BackPressure backPressure;
  private final DirectMessageCheck check;
  private final Faults faults;
  private final long window;

  /** The weight of one acknowledgement. A network must carry it within the sender's patience. */
  private final long acknowledgedAt;

  /** Whether any batch may be waiting for its turn. */
  boolean waiting;

  /** Whether an acknowledgement is withheld because this federate is behind. */
  boolean withholding;

  LinkInput(
      LinkedPeers peers,
      KnownBatches known,
      LinkMember member,
      BackPressure backPressure,
      DirectMessageCheck check,
      Faults faults) {
    this.peers = peers;
    this.known = known;
    this.member = member;
    this.backPressure = backPressure;
    this.check = check;
    this.faults = faults;
    window = peers.fedExec.limits().linkWindow();
    acknowledgedAt = window / 16;
  }

  /** Takes a batch from a link, or one that the FedExec has relayed. */
  void arrived(LinkedPeer from, LinkBatch batch) {
    InboundBatches inbound = from.inbound;
    if (inbound.earlyBytes + inbound.unacknowledged > mostUnacknowledged()) {
      faults.refused(from, "it goes on sending without acknowledgements");
    } else if (inbound.earlyBytes == 0
        && batch.number == inbound.accepted + 1
        && isDue(from, batch)) {
      accept(from, batch);
    } else {
      inbound.keep(batch);
      waiting = true;
      tellOfDelay(from, inbound.toldOfDelay || inbound.earlyBytes >= acknowledgedAt);
    }
  }

  private static void tellOfDelay(LinkedPeer peer, boolean awaitsTurn) {
    if (peer.inbound.toldOfDelay != awaitsTurn && peer.link != null) {
      peer.link.send(Frame.newBuilder().setLink(LinkStep.newBuilder().setAwaitsTurn(awaitsTurn)));
    }
    peer.inbound.toldOfDelay = awaitsTurn;
  }

  /** An honest peer keeps to its window, but its last message may go far past the end. */
  private long mostUnacknowledged() {
    return 2 * (window + LinkBatch.MOST_MESSAGE_BYTES);
  }

  /** Takes a message that came alone, which only a best-effort one may. */
  void arrived(LinkedPeer from, DataMessage datagram) {
    if (!datagram.isBestEffort()) {
      faults.refused(from, "a reliable message is not in a batch");
    } else if (from.inbound.earlyBytes == 0) {
      deliver(from, datagram);
    } else if (from.inbound.datagrams.size() < MOST_WAITING_DATAGRAMS
        && datagram.size() <= MOST_DATAGRAM_BYTES) {
      from.inbound.datagrams.add(datagram);
    }
  }

  private boolean isDue(LinkedPeer from, LinkBatch batch) {
    if (batch.mark > from.inbound.mark) {
      return false;
    }
    for (int i = 0; i < batch.dependencies; i++) {
      if (batch.to(i) == peers.self
          && batch.from(i) != from.number
          && !hasHad(batch.from(i), batch.batch(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a peer's batch has been acted on, or never will be. */
  private boolean hasHad(int peerNumber, long batch) {
    LinkedPeer peer = peers.find(peerNumber);
    if (peer == null) {
      return known.hasLeft(peerNumber);
    }
    return peer.inbound.accepted >= batch || (sendsNoMore(peer) && peer.inbound.next() == null);
  }

  private static boolean sendsNoMore(LinkedPeer peer) {
    return peer.inbound.resigned
        || (peer.inbound.lost && peer.link == null && peer.attempt == null);
  }

  /**
   * Whether a peer has left and all that it sent has been acted on, but for batches whose mark has
   * not come. Only a frame of the FedExec that has its turn can tell that such a mark never will.
   */
  boolean isDrained(LinkedPeer peer) {
    LinkBatch next = peer.inbound.next();
    return sendsNoMore(peer)
        && (next == null || peer.inbound.givenUp || next.mark > peer.inbound.mark);
  }

  /** Acts on the waiting batches that are due, and says whether there were any. */
  boolean proceed() {
    boolean any = false;
    waiting = false;
    for (int i = 0; i < peers.all.size(); i++) {
      LinkedPeer peer = peers.all.get(i);
      InboundBatches inbound = peer.inbound;
      for (LinkBatch batch; (batch = inbound.next()) != null && isDue(peer, batch); ) {
        inbound.remove(batch);
        accept(peer, batch);
        any = true;
      }
      waiting |= inbound.earlyBytes > 0;
      while (inbound.earlyBytes == 0 && !inbound.datagrams.isEmpty()) {
        deliver(peer, inbound.datagrams.remove());
      }
    }
    return any;
  }

  private void accept(LinkedPeer from, LinkBatch batch) {
    InboundBatches inbound = from.inbound;
    inbound.accepted = batch.number;
    for (int i = 0; i < batch.dependencies; i++) {
      if (batch.to(i) != peers.self && batch.from(i) != peers.self) {
        known.learn(batch.from(i), batch.to(i), batch.batch(i), batch.isCounted(i));
      }
    }
    int at = batch.firstMessage();
    inbound.unacknowledged += at;
    try {
      while (at < batch.size()) {
        DataMessage message = batch.message(at);
        at = LinkBatch.after(at, message);
        inbound.unacknowledged += message.weight();
        deliver(from, message);
      }
    } catch (IOException e) {
      faults.refused(from, String.valueOf(e.getMessage()));
    }
    backPressure.queuesGrew();
    if (inbound.unacknowledged >= acknowledgedAt) {
      acknowledge(from);
    }
  }

  private void deliver(LinkedPeer from, DataMessage message) {
    // A datagram may outlive a restore.
    if (message.epoch() != member.epoch()
        || (message.isBestEffort() && !backPressure.hasRoomForBestEffort())) {
      return;
    }
    TimeServices<?> time = member.time();
    DataMessage permitted = null;
    String fault =
        from.inbound.mark != 0 && message.sender == from.inbound.handle
            ? time.faultOf(message)
            : "a message is in another federate's name";
    if (fault != null) {
      faults.refused(from, fault);
      return;
    }
    try {
      permitted = check.permitted(from.inbound, message);
    } catch (IllegalArgumentException e) {
      faults.refused(from, String.valueOf(e.getMessage()));
    }
    if (permitted != null) {
      time.arrivedDirect(permitted);
    } else if (message.isCounted()) {
      time.countDropped(message);
    }
  }

  /** A federate that is behind gives no more room, so its senders turn to the FedExec's credit. */
  private void acknowledge(LinkedPeer peer) {
    if (backPressure.hasRoomForLinks()) {
      peer.inbound.unacknowledged = 0;
      peer.inbound.toldOfDelay = false;
      peer.inbound.lastAcknowledged = peer.inbound.accepted;
      repeatAcknowledgement(peer);
    } else {
      withholding = true;
      tellOfDelay(peer, false);
    }
  }

  /** Sends the last acknowledgement on the link, or through the FedExec if there is none. */
  void repeatAcknowledgement(LinkedPeer peer) {
    LinkStep.Builder step =
        LinkStep.newBuilder().setPeer(peer.number).setAcknowledged(peer.inbound.lastAcknowledged);
    (peer.link == null ? peers.fedExec : peer.link).send(Frame.newBuilder().setLink(step));
  }

  /** Sends the withheld acknowledgements, if this federate has caught up. */
  void acknowledgeWithheld() {
    if (backPressure.hasRoomForLinks()) {
      withholding = false;
      for (LinkedPeer peer : peers.all) {
        if (peer.inbound.unacknowledged >= acknowledgedAt) {
          acknowledge(peer);
        }
      }
    }
  }
}

package org.tactusrti.lrccore.link;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.UnsafeByteOperations;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.channel.RtiChannel;
import org.tactusrti.lrccore.support.Catalog;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkMark;
import org.tactusrti.wire.proto.LinkReport;
import org.tactusrti.wire.proto.LinkStep;

/**
 * Sends messages on direct links, and tells the FedExec what it must know of them.
 *
 * <p>All open batches are finished at one moment, and a mark goes to all peers at once. So a batch
 * waits only for batches and marks that were under way before it, and no cycle of waits can form.
 */
final class LinkOutput implements Runnable {
  /** Batches are finished at this size, if the transport has not asked for them before. */
  private static final int MOST_OPEN_BYTES = 64 << 10;

  private final LinkedPeers peers;
  private final KnownBatches known;
  private final CountedRuns<?> counted;
  private final Catalog catalog;
  private final RtiChannel channel;
  final long window;

  private LinkedPeer[] chosen = {};
  private @Nullable Packet[] parts = {};
  private int openBytes;

  /** Whether some peer may have a full window. */
  boolean congested;

  /** The most that may be kept for all peers together, and no less than what is. */
  private final long mostKept = Runtime.getRuntime().maxMemory() / 8;

  private long kept;

  private long mark;

  /** Whether this federate has had traffic with the FedExec since its last mark. */
  boolean markDue = true;

  /** The latest cause of a peer's mark, and whether it has yet to be passed on to the others. */
  private long cause;

  private boolean causeDue;

  long sharedMemoryBytes;
  long tcpBytes;

  LinkOutput(
      LinkedPeers peers,
      KnownBatches known,
      CountedRuns<?> counted,
      Catalog catalog,
      RtiChannel channel) {
    this.channel = channel;
    this.peers = peers;
    this.known = known;
    this.counted = counted;
    this.catalog = catalog;
    window = peers.fedExec.limits().linkWindow();
  }

  /**
   * Sends a message to all its receivers, or to none if any of them is out of reach or has no room.
   */
  boolean send(DataMessage message, DirectRoute route) {
    LinkedPeer[] receivers = route.receivers;
    int count = receivers.length;
    boolean whole = route.sendsWhole(message);
    if (!whole) {
      if (chosen.length < count) {
        chosen = new LinkedPeer[count];
        parts = new Packet[count];
      }
      receivers = chosen;
      count = route.select(message, catalog, chosen, parts);
    }
    if (!haveRoom(route, receivers, count) || (message.isBestEffort() && route.relays())) {
      return false;
    }
    if (openBytes >= MOST_OPEN_BYTES) {
      run();
    }
    boolean isCounted = message.isCounted();
    boolean batched = isCounted;
    for (int i = 0; i < count; i++) {
      batched |= send(receivers[i], whole ? message : requireNonNull(parts[i]), isCounted);
    }
    if (isCounted) {
      counted.add(message, receivers, count);
    }
    if (batched) {
      openBytes += message.size();
      peers.transport.batched(message, this);
    }
    return true;
  }

  boolean haveRoom(DirectRoute route, LinkedPeer[] receivers, int count) {
    for (int i = 0; i < count; i++) {
      if (!route.reaches(receivers[i]) || receivers[i].unacknowledged >= window) {
        return false;
      }
    }
    if (kept >= mostKept) {
      reviewCongestion();
    }
    return kept < mostKept;
  }

  /** Takes account of the acknowledgements that have come. */
  void reviewCongestion() {
    congested = false;
    kept = 0;
    for (int i = 0; i < peers.all.size(); i++) {
      kept += peers.all.get(i).unacknowledged;
      congested |= peers.all.get(i).unacknowledged >= window;
    }
  }

  /** Returns whether the message is in a batch, and has not gone as a datagram. */
  private boolean send(LinkedPeer to, Packet message, boolean isCounted) {
    if (to.kind == LinkKind.SHARED_MEMORY) {
      sharedMemoryBytes += message.size();
    } else if (to.kind == LinkKind.TCP) {
      tcpBytes += message.size();
      // A datagram has no mark, but it does not overtake the batch that had the last one.
      if (message.isBestEffort() && !markDue && to.lastMarkSent == mark && to.batchSize == 0) {
        requireNonNull(to.link).sendBestEffort(message);
        return false;
      }
    }
    to.add(message, isCounted);
    kept += message.weight();
    congested |= to.unacknowledged >= window;
    return true;
  }

  /** Finishes the open batches, and sends them. */
  @Override
  public void run() {
    if (openBytes == 0) {
      return;
    }
    openBytes = 0;
    try {
      sendBatches();
    } catch (RuntimeException | OutOfMemoryError e) {
      // The calls that sent these messages have returned, so the only way to tell is to give up.
      channel.fail("this federate could not send on its direct links: " + e);
    }
  }

  private void sendBatches() {
    boolean marking = markDue || causeDue;
    mark += marking ? 1 : 0;
    for (int i = 0; i < peers.all.size(); i++) {
      LinkedPeer peer = peers.all.get(i);
      if (peer.batchSize > 0) {
        known.learn(peers.self, peer.number, ++peer.lastSent, peer.batchIsCounted);
      }
    }
    for (int i = 0; i < peers.all.size(); i++) {
      LinkedPeer peer = peers.all.get(i);
      if (peer.batchSize > 0) {
        int length = known.collect(peers.self, peer);
        LinkBatch batch = peer.finishBatch(mark, known.dependencies, length);
        if (peer.link == null) {
          relay(peer, peer.kept.getLast());
        } else {
          peer.link.send(batch);
        }
      }
    }
    if (marking || !counted.isEmpty()) {
      report(marking);
    }
  }

  private void report(boolean marking) {
    LinkReport.Builder report = LinkReport.newBuilder();
    if (marking) {
      report.setMark(mark).setCause(markDue ? 0 : cause);
      markDue = false;
      causeDue = false;
      for (LinkedPeer peer : peers.all) {
        if (peer.link != null || peer.relayed) {
          report.addMarkedPeers(peer.number);
        }
      }
    }
    known.report(report);
    counted.report(report);
    peers.tellFedExec(LinkStep.newBuilder().setReport(report));
  }

  /** For before a frame to the FedExec, whose effects must not overtake any known batch. */
  void reportAll() {
    run();
    if (known.hasUnreported()) {
      report(false);
    }
  }

  /**
   * A peer's messages now follow from frames that the FedExec has sent to others. So do this
   * federate's next messages, if it has other peers.
   */
  void heard(LinkMark peersMark) {
    if (peersMark.getCause() > cause) {
      cause = peersMark.getCause();
      causeDue |= peers.all.size() > 1;
    }
  }

  /** Sends through the FedExec all that the peer has not acknowledged. It drops what it has had. */
  void relay(LinkedPeer peer) {
    run();
    for (LinkedPeer.Kept batch : peer.kept) {
      relay(peer, batch);
    }
  }

  private void relay(LinkedPeer peer, LinkedPeer.Kept sent) {
    if (sent.batch != null) {
      peers.tellFedExec(
          LinkStep.newBuilder()
              .setPeer(peer.number)
              .setRelay(UnsafeByteOperations.unsafeWrap(sent.batch.bytes())));
      sent.batch = null;
    }
  }
}

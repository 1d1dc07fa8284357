package org.tactusrti.lrccore.link;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.PeerTransport;
import org.tactusrti.wire.proto.LinkKind;

/** Another federate with which this one exchanges batches. They are numbered on across links. */
final class LinkedPeer {
  /** A batch that has been sent and not acknowledged. */
  static final class Kept {
    final long number;
    final long weight;

    /** Null once the FedExec has it. */
    @Nullable LinkBatch batch;

    Kept(LinkBatch batch, long weight) {
      this.number = batch.number;
      this.weight = weight;
      this.batch = batch;
    }
  }

  final int number;

  /** The FedExec's number of the latest attempt, and this end's part in it while that is open. */
  int attemptNumber;

  PeerTransport.@Nullable Attempt attempt;
  @Nullable Link link;
  LinkKind kind = LinkKind.HUB;

  /**
   * Whether a route has had the FedExec relay batches to it, so that it needs marks with no link.
   */
  boolean relayed;

  // As a receiver of this federate's messages

  /** The messages of the next batch, their weight, and whether GALT counts them all. */
  Packet[] batch = new Packet[16];

  int batchSize;
  long batchWeight;
  boolean batchIsCounted = true;

  long lastSent;
  long lastMarkSent;

  /** The version of the {@link KnownBatches} that it was last told of. */
  long told;

  final Deque<Kept> kept = new ArrayDeque<>();

  /** The weight of the kept batches and of the next. */
  long unacknowledged;

  /** Whether a wait for its acknowledgement has timed out, and none has come since. */
  boolean behind;

  /** Whether it has said that batches wait for their turn, and has acknowledged none since. */
  boolean awaitsTurn;

  // As a sender

  final InboundBatches inbound = new InboundBatches();

  LinkedPeer(int number) {
    this.number = number;
  }

  void add(Packet message, boolean counted) {
    if (batchSize == batch.length) {
      batch = Arrays.copyOf(batch, 2 * batchSize);
    }
    batch[batchSize++] = message;
    batchWeight += message.weight();
    unacknowledged += message.weight();
    batchIsCounted &= counted;
  }

  /** Makes a batch of the messages that have been added, and keeps it. */
  LinkBatch finishBatch(long mark, long[] dependencies, int length) {
    LinkBatch made = LinkBatch.of(lastSent, mark, dependencies, length, batch, batchSize);
    kept.add(new Kept(made, batchWeight + made.firstMessage()));
    unacknowledged += made.firstMessage();
    lastMarkSent = mark;
    Arrays.fill(batch, 0, batchSize, null);
    batchSize = 0;
    batchWeight = 0;
    batchIsCounted = true;
    return made;
  }

  void acknowledged(long upTo) {

    while (!kept.isEmpty() && kept.getFirst().number <= upTo) {
      unacknowledged -= kept.remove().weight;
      behind = false;
      awaitsTurn = false;
    }
  }
}

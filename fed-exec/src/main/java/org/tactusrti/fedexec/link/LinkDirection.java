package org.tactusrti.fedexec.link;

import com.google.protobuf.ByteString;
import org.tactusrti.fedexec.edge.check.FrameRules;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.proto.LinkStep;
import org.tactusrti.wire.proto.Permits;

/** One direction of a {@link FederatePair}. Batches are numbered on across the pair's links. */
final class LinkDirection {
  /** No batch is shorter, since it has a header and a message. */
  private static final int LEAST_BATCH_BYTES = 64;

  final FederatePair pair;
  final LinkedFederate from;
  final LinkedFederate to;

  /** Whether the sender has ever been given a route that uses it. */
  boolean permitted;

  /** The last batch that has been reported, and the last of those with an uncounted message. */
  long lastReported;

  long lastUncounted;
  private long lastExpected;

  /** The bytes that have been relayed since the last acknowledgement or the start of a link. */
  long relayedBytes;

  LinkDirection(FederatePair pair, LinkedFederate from, LinkedFederate to) {
    this.pair = pair;
    this.from = from;
    this.to = to;
  }

  /**
   * Passes a batch on. A sender keeps to a window, but its last message may go far past the end,
   * and an acknowledgement may cross what it sends.
   */
  void relay(ByteString batch, long window) {
    relayedBytes += Math.max(batch.size(), LEAST_BATCH_BYTES);
    FrameRules.require(
        permitted && relayedBytes <= 2 * (window + LinkBatch.MOST_MESSAGE_BYTES + Limits.MIB),
        "a federate relays more than its receiver has room for");
    tell(LinkStep.newBuilder().setRelay(batch));
  }

  void reported(long batch, boolean counted) {
    lastReported = Math.max(lastReported, batch);
    lastUncounted = counted ? lastUncounted : Math.max(lastUncounted, batch);
    if (lastReported > lastExpected) {
      to.reported(this);
    }
  }

  /** Has the receiver act on no later frame until it has acted on this batch. */
  void expect(long batch) {
    if (batch > lastExpected) {
      lastExpected = batch;
      tell(LinkStep.newBuilder().setExpect(batch));
    }
  }

  void permit(Permits.Builder permits) {
    permitted = true;
    tell(LinkStep.newBuilder().setPermits(permits.setEpoch(from.epoch)));
  }

  /** Sends the receiver a step about the sender. */
  void tell(LinkStep.Builder step) {
    to.send(step.setPeer(from.peer));
  }
}

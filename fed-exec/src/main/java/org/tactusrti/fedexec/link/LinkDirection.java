package org.tactusrti.fedexec.link;

import org.tactusrti.wire.proto.LinkStep;
import org.tactusrti.wire.proto.Permits;

/** One direction of a {@link FederatePair}. Batches are numbered on across the pair's links. */
final class LinkDirection {
  final FederatePair pair;
  final LinkedFederate from;
  final LinkedFederate to;

  /** Whether the sender has ever been given a route that uses it. */
  boolean permitted;

  /** The last batch that has been reported, and the last of those with an uncounted message. */
  long lastReported;

  long lastUncounted;
  private long lastExpected;

  /** How many more bytes the sender may have relayed. Each link adds what it can have kept. */
  long relayAllowance;

  LinkDirection(FederatePair pair, LinkedFederate from, LinkedFederate to) {
    this.pair = pair;
    this.from = from;
    this.to = to;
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

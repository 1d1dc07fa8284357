package org.tactusrti.lrccore.link;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.LongMap;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.proto.Permits;

/** What has come from one peer, and what the FedExec has said that it may send. */
final class InboundBatches {
  /** The number of the last batch that has been acted on. */
  long accepted;

  /** The weight that has been acted on since the last acknowledgement. */
  long unacknowledged;

  long lastAcknowledged;

  /** The batches that came before their turn, by number, and their bytes. */
  private final NavigableMap<Long, LinkBatch> early = new TreeMap<>();

  long earlyBytes;

  /** Whether the peer has been told that those delay the next acknowledgement. */
  boolean toldOfDelay;

  /** Best-effort messages that came behind such a batch. */
  final Deque<DataMessage> datagrams = new ArrayDeque<>();

  /** The peer's last mark, which also gave its federate handle. */
  long mark;

  int handle;

  /** Whether the FedExec has lost the peer, though that news may not have had its turn. */
  boolean lost;

  /** The same for a peer that has resigned. The FedExec relayed its last batches before it told. */
  boolean resigned;

  /** Whether it was lost so long ago that nothing of it is waited for any more. */
  boolean givenUp;

  /** Whether a batch that it was known to have sent has turned out never to come. */
  boolean incomplete;

  /** Whether the log has said that it sent what no honest LRC could. */
  boolean faulty;

  /** The attributes that it may update, by object, and the classes that it may send. */
  LongMap<BitSet> owned = new LongMap<>();

  final BitSet published = new BitSet();
  private int epoch;

  /** Keeps a batch until its turn, unless it has already come by another way. */
  void keep(LinkBatch batch) {
    if (batch.number > accepted && early.putIfAbsent(batch.number, batch) == null) {
      earlyBytes += batch.weight();
    }
  }

  @Nullable LinkBatch next() {
    return earlyBytes == 0 ? null : early.get(accepted + 1);
  }

  void remove(LinkBatch batch) {
    early.remove(batch.number);
    earlyBytes -= batch.weight();
  }

  void dropEarly() {
    early.clear();
    earlyBytes = 0;
  }

  void permit(Permits permits) {
    if (permits.getEpoch() != epoch) {
      epoch = permits.getEpoch();
      owned = new LongMap<>();
      published.clear();
    }
    BitSet attributes = Bits.of(permits.getOwnedList());
    for (long object : permits.getObjectsList()) {
      if (attributes.isEmpty()) {
        owned.remove(object);
      } else {
        owned.put(object, attributes);
      }
    }
    published.or(Bits.of(permits.getInteractionClassesList()));
  }
}

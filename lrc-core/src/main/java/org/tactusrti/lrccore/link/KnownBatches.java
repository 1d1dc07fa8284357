package org.tactusrti.lrccore.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tactusrti.routing.LongMap;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.proto.LinkReport;

/**
 * The last batches between federates that this one knows to have been sent: its own, and those that
 * its senders knew of. Whatever it sends next must arrive after them, which keeps causal order.
 * Each destination is told only what has changed since it was last told.
 */
final class KnownBatches {
  private static final class Entry {
    final int from;
    final int to;
    final boolean counted;
    long batch;
    long version;

    Entry(int from, int to, boolean counted) {
      this.from = from;
      this.to = to;
      this.counted = counted;
    }
  }

  /** Twice what the links that a FedExec allows can need. Only a faulty peer could name more. */
  private static final int MOST_ENTRIES = 8192;

  private final List<Entry> entries = new ArrayList<>();
  private final LongMap<Entry> byKey = new LongMap<>();
  private final BitSet departed = new BitSet();
  private long version;
  private long reported;

  /** What {@link #collect} has found, in the form that {@link LinkBatch#of} takes. */
  long[] dependencies = new long[12];

  private static long key(int from, int to, boolean counted) {
    return (long) from << 32 | (long) to << 1 | (counted ? 1 : 0);
  }

  void learn(int from, int to, long batch, boolean counted) {
    Entry entry = byKey.get(key(from, to, counted));
    if (entry == null) {
      if (hasLeft(from) || hasLeft(to) || entries.size() == MOST_ENTRIES) {
        return;
      }
      entry = new Entry(from, to, counted);
      entries.add(entry);
      byKey.put(key(from, to, counted), entry);
    }
    if (batch > entry.batch) {
      entry.batch = batch;
      entry.version = ++version;
    }
  }

  /** Puts what a peer has yet to be told in {@link #dependencies}, and returns its length. */
  int collect(int self, LinkedPeer peer) {
    int length = 0;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (entry.version > peer.told
          && entry.from != peer.number
          && (entry.from != self || entry.to != peer.number)) {
        if (length == dependencies.length) {
          dependencies = Arrays.copyOf(dependencies, 2 * length);
        }
        dependencies[length++] = entry.from;
        dependencies[length++] = entry.to;
        dependencies[length++] = LinkBatch.dependency(entry.batch, entry.counted);
      }
    }
    peer.told = version;
    return length;
  }

  boolean hasUnreported() {
    return version > reported;
  }

  void report(LinkReport.Builder report) {
    for (Entry entry : entries) {
      if (entry.version > reported) {
        report.addSent(
            LinkReport.Sent.newBuilder()
                .setFrom(entry.from)
                .setTo(entry.to)
                .setBatch(entry.batch)
                .setCounted(entry.counted));
      }
    }
    reported = version;
  }

  boolean hasLeft(int peer) {
    return peer <= 0 || departed.get(peer);
  }

  void left(int peer) {
    departed.set(peer);
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry entry = entries.get(i);
      if (entry.from == peer || entry.to == peer) {
        entries.remove(i);
        byKey.remove(key(entry.from, entry.to, entry.counted));
      }
    }
  }
}

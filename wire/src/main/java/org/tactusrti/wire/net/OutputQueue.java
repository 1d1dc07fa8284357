package org.tactusrti.wire.net;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.EncodedFrame;
import org.tactusrti.wire.Packet;

/**
 * The frames that wait for room in one stream. All receivers of a frame share its bytes. A frame
 * gets its number in the session when it begins to go, so those behind it can still be discarded.
 */
final class OutputQueue {
  private static final class Entry {
    final EncodedFrame frame;
    final boolean reply;
    boolean charged;

    Entry(Packet packet) {
      frame = packet.encoded();
      reply = Connection.isReply(packet);
    }
  }

  private final @Nullable OutputCharge charge;
  private final Deque<Entry> waiting = new ArrayDeque<>();

  /** The frame that has begun to go, and the parts that are left of it. */
  private @Nullable Entry begun;

  private final Deque<ByteBuffer> parts = new ArrayDeque<>();
  private long bytes;
  private long replyBytes;

  OutputQueue(@Nullable OutputCharge charge) {
    this.charge = charge;
  }

  void add(Packet packet) {
    Entry entry = new Entry(packet);
    waiting.add(entry);
    bytes += Session.HEADER_BYTES + entry.frame.size();
    replyBytes += entry.reply ? entry.frame.size() : 0;
  }

  /** Moves the next bytes into the array, and returns their count. */
  int fill(byte[] out, Session session) {
    int at = continueFrame(out, 0);
    for (Entry next; out.length - at >= Session.HEADER_BYTES && (next = waiting.poll()) != null; ) {
      release(begun);
      begun = next;
      replyBytes -= next.reply ? next.frame.size() : 0;
      session.writeHeader(out, at, next.frame.size());
      bytes -= Session.HEADER_BYTES;
      parts.add(ByteBuffer.wrap(next.frame.head()));
      for (ByteBuffer part : next.frame.rest()) {
        parts.add(part.duplicate());
      }
      at = continueFrame(out, at + Session.HEADER_BYTES);
    }
    return at;
  }

  /**
   * Moves more of the frame that has begun into the array, and returns where that ends. It leaves
   * the charge alone, so the thread that sends heartbeats may call it.
   */
  int continueFrame(byte[] out, int start) {
    int at = start;
    for (ByteBuffer part; at < out.length && (part = parts.peek()) != null; ) {
      int count = Math.min(part.remaining(), out.length - at);
      at += count;
      if (!part.get(out, at - count, count).hasRemaining()) {
        parts.remove();
      }
    }
    bytes -= at - start;
    return at;
  }

  /** Charges the frames that a flush has left waiting, and releases those that have gone. */
  void updateCharge() {
    if (parts.isEmpty()) {
      release(begun);
      begun = null;
    }
    if (charge != null) {
      for (Iterator<Entry> newestFirst = waiting.descendingIterator(); newestFirst.hasNext(); ) {
        Entry entry = newestFirst.next();
        if (entry.charged) {
          break;
        }
        hold(entry, charge);
      }
      if (begun != null && !begun.charged) {
        hold(begun, charge);
      }
      charge.update();
    }
  }

  private static void hold(Entry entry, OutputCharge to) {
    entry.charged = true;
    to.hold(entry.frame);
  }

  private void release(@Nullable Entry entry) {
    if (charge != null && entry != null && entry.charged) {
      charge.release(entry.frame);
    }
  }

  /** Forgets the frames that have not begun, and if {@code all}, the one that has. */
  void discard(boolean all) {
    for (Entry entry; (entry = waiting.poll()) != null; ) {
      bytes -= Session.HEADER_BYTES + entry.frame.size();
      release(entry);
    }
    replyBytes = 0;
    if (all) {
      parts.clear();
      bytes = 0;
    }
    updateCharge();
  }

  long bytes() {
    return bytes;
  }

  /** How much of what has not begun is in answer to calls. */
  long replyBytes() {
    return replyBytes;
  }
}

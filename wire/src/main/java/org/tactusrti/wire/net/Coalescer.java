package org.tactusrti.wire.net;

import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.TimeSignal;

/**
 * Decides whether what a call sent is written as the call returns, or lingers to share a write with
 * what follows. What lingers is written when the federate next waits, or by the background thread.
 */
class Coalescer {
  /** Sends closer together than this belong to one burst. */
  static final long BURST_GAP_NANOS = 100_000;

  /** An advance this soon after a timestamped message is worth waiting for. Cold code is slow. */
  static final long ADVANCE_GAP_NANOS = 1_000_000;

  /** The start of a burst is written at once: it may be all there is. */
  static final int EAGER_SENDS = 4;

  static final int BATCH_BYTES = 32 << 10;

  private static final long NO_READING = Long.MIN_VALUE;

  /** How much has been sent and not written. */
  long unwrittenBytes;

  /** Whether that is to be written as the call returns. */
  boolean due;

  /** How many sends the present burst has had. A wait ends a burst. */
  int burst;

  private long reading = NO_READING;
  private long lastSend;
  private boolean stamped;

  /** Whether the gap between the last send and the next will be measured. */
  private boolean timed;

  /** Whether this federate has lately followed its timestamped messages with an advance at once. */
  private boolean advanceFollows;

  /** Tests supply a clock of their own. */
  long now() {
    return System.nanoTime();
  }

  /** Reads the clock for the message that is about to be queued, which then need not. */
  long readAhead() {
    reading = now();
    return reading;
  }

  /** Takes a message that has been put in a batch. */
  void batched(DataMessage message) {
    queued(message, reading);
    reading = NO_READING;
  }

  void queued(Packet packet) {
    queued(packet, NO_READING);
  }

  private void queued(Packet packet, long readAt) {
    unwrittenBytes += Session.HEADER_BYTES + packet.size();
    boolean signal = packet instanceof TimeSignal;
    boolean afterStamped = stamped;
    stamped = packet instanceof DataMessage message && message.serial != 0;
    due |= signal || unwrittenBytes >= BATCH_BYTES;
    if (advanceFollows && (signal || stamped) && burst < EAGER_SENDS) {
      // The usual step of a federation, which needs no clock.
      burst++;
      timed = false;
      return;
    }
    long now = readAt == NO_READING ? now() : readAt;
    long gap = now - lastSend;
    lastSend = now;
    burst = gap < BURST_GAP_NANOS ? Math.min(burst, EAGER_SENDS) + 1 : 1;
    advanceFollows |= signal && afterStamped && gap < ADVANCE_GAP_NANOS;
    timed = !signal;
    due |= burst <= EAGER_SENDS && !(stamped && advanceFollows);
    due |= packet instanceof ProtobufPacket protobuf && protobuf.frame().hasBacklog();
  }

  /** A call has written. That can take longer than any gap, so the next gap starts now. */
  void written() {
    if (timed) {
      lastSend = now();
    }
  }

  /** The background thread found something lingering: no advance came to take it along. */
  void stranded() {
    advanceFollows &= now() - lastSend < BURST_GAP_NANOS;
  }
}

package org.tactusrti.wire;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Frame;

/**
 * One frame as a link carries it. The first byte tells how the rest is laid out: the frequent
 * frames are read and written in place, and all others are Protocol Buffers, whose first byte is
 * never below 8.
 */
public abstract sealed class Packet
    permits DataMessage, TrimmedUpdate, TimeSignal, LinkBatch, OperatorPacket, ProtobufPacket {
  static final byte DATA_MESSAGE = 1;
  static final byte CONTROL_SIGNAL = 2;
  static final byte ORDERED_SIGNAL = 3;
  static final byte OPERATOR_MESSAGE = 4;
  static final byte LINK_BATCH = 5;

  /** A generous estimate of what a queued frame takes in memory besides its bytes. */
  public static final int OVERHEAD_BYTES = 400;

  /** The same for a {@link DataMessage}, which is queued as its bytes and is never parsed. */
  static final int MESSAGE_OVERHEAD_BYTES = 350;

  /** A frame up to this long is encoded in one array. */
  static final int SHORT_BYTES = 1024;

  private final int size;
  private @Nullable EncodedFrame encoded;

  Packet(int size) {
    this.size = size;
  }

  public static ProtobufPacket of(Frame.Builder frame) {
    return new ProtobufPacket(frame.build(), null);
  }

  /** Reads a frame whose values stay in {@code bytes}, which the caller gives up. */
  public static Packet parse(byte[] bytes) throws IOException {
    int layout = bytes.length == 0 ? 0 : bytes[0];
    if (layout == DATA_MESSAGE) {
      return DataMessage.read(bytes);
    }
    if (layout == LINK_BATCH) {
      return LinkBatch.read(bytes);
    }
    if (layout == OPERATOR_MESSAGE) {
      return new OperatorPacket(bytes);
    }
    return layout == CONTROL_SIGNAL || layout == ORDERED_SIGNAL
        ? TimeSignal.read(bytes)
        : ProtobufPacket.read(bytes);
  }

  /** Which restore the sender's state comes from; 0 before any. */
  public abstract int epoch();

  /** The same frame, from the state of another restore. */
  public abstract Packet withEpoch(int epoch);

  /** The encoded frame, which the caller must not change. */
  public abstract byte[] bytes();

  /**
   * Whether a best-effort message must not overtake this frame. It may pass the traffic of a
   * running federation, but not the news of its object, its sender or a retraction.
   */
  public boolean isFence() {
    return false;
  }

  /** Whether it takes credit to send this: it is of a kind that can pile up at other federates. */
  public boolean needsCredit() {
    return false;
  }

  public boolean isBestEffort() {
    return false;
  }

  /** The length of the encoded frame. */
  public final int size() {
    return size;
  }

  /** What it counts for in a queue, and against its sender's credit. */
  public int weight() {
    return size + OVERHEAD_BYTES;
  }

  /**
   * The encoded frame for a queue, which does not copy long values for each frame that has them.
   */
  public final EncodedFrame encoded() {
    if (encoded == null) {
      encoded = encode();
    }
    return encoded;
  }

  EncodedFrame encode() {
    return new EncodedFrame(bytes());
  }
}

package org.tactusrti.wire;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.MessageLite;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/** A frame and its bytes. Each is made from the other at most once, however many links carry it. */
public final class Packet {
  /** About what a queued frame takes in memory besides its bytes. */
  private static final int OVERHEAD_BYTES = 400;

  /** A frame up to this long is encoded in one array. */
  private static final int SHORT_BYTES = 1024;

  private final Frame frame;
  private byte @Nullable [] bytes;
  private @Nullable EncodedFrame encoded;

  private Packet(Frame frame, byte @Nullable [] bytes) {
    this.frame = frame;
    this.bytes = bytes;
  }

  public static Packet of(Frame.Builder frame) {
    return new Packet(frame.build(), null);
  }

  /** Reads a frame whose values stay views of {@code bytes}, which the caller gives up. */
  public static Packet parse(byte[] bytes) throws IOException {
    return parse(bytes, Frame.newBuilder());
  }

  /**
   * The same with an empty builder, which is left empty: making one costs as much as the parsing.
   */
  public static Packet parse(byte[] bytes, Frame.Builder spare) throws IOException {
    CodedInputStream in = UnsafeByteOperations.unsafeWrap(bytes).newCodedInput();
    in.enableAliasing(true);
    try {
      spare.mergeFrom(in);
      in.checkLastTagWas(0);
      return new Packet(spare.build(), bytes);
    } finally {
      spare.clear();
    }
  }

  public Frame frame() {
    return frame;
  }

  /**
   * Whether a best-effort message must not overtake this frame. It may pass the traffic of a
   * running federation, but not the news of its object, its sender or a retraction.
   */
  public boolean isFence() {
    return switch (frame.getKindCase()) {
      case MESSAGE -> frame.getMessage().getKind() == Message.Kind.RETRACTION;
      case CONTROL, TIME, HEARTBEAT, CREDIT, BACKLOG, INQUIRY, STANDING -> false;
      default -> true;
    };
  }

  /** What it counts for in a queue, and against its sender's credit. */
  public int weight() {
    return size() + OVERHEAD_BYTES;
  }

  /** The same for a frame whose bytes are no longer at hand. */
  public static int weight(MessageLite frame) {
    return frame.getSerializedSize() + OVERHEAD_BYTES;
  }

  /** Whether it takes credit to send this: it is of a kind that can pile up at other federates. */
  public boolean needsCredit() {
    return switch (frame.getKindCase()) {
      // A retraction may be the very thing that makes room.
      case MESSAGE ->
          !frame.getMessage().getBestEffort()
              && frame.getMessage().getKind() != Message.Kind.RETRACTION;
      case REGISTER, REQUEST_VALUES -> true;
      default -> false;
    };
  }

  /** The length of the encoded frame. */
  public int size() {
    return bytes == null ? frame.getSerializedSize() : bytes.length;
  }

  /**
   * The encoded frame for a queue, which does not copy long values for each frame that has them.
   */
  public EncodedFrame encoded() {
    if (encoded == null) {
      encoded =
          bytes == null && size() > SHORT_BYTES
              ? EncodedFrame.inParts(frame)
              : new EncodedFrame(bytes());
    }
    return encoded;
  }

  /** The encoded frame, which the caller must not change. */
  public byte[] bytes() {
    if (bytes == null) {
      bytes = frame.toByteArray();
    }
    return bytes;
  }
}

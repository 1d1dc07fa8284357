package org.tactusrti.wire;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/** A frame and its bytes. Each is made from the other at most once, however many links carry it. */
public final class Packet {
  /** The most users' data that one frame carries. */
  public static final int MAX_PAYLOAD_BYTES = 64 << 20;

  /** The largest frame: that much data, and room for the handles and lengths around it. */
  public static final int MAX_BYTES = MAX_PAYLOAD_BYTES + (1 << 20);

  private final Frame frame;
  private byte @Nullable [] bytes;

  private Packet(Frame frame, byte @Nullable [] bytes) {
    this.frame = frame;
    this.bytes = bytes;
  }

  public static Packet of(Frame.Builder frame) {
    return new Packet(frame.build(), null);
  }

  /** Reads a frame whose values stay views of {@code bytes}, which the caller gives up. */
  public static Packet parse(byte[] bytes) throws IOException {
    CodedInputStream in = UnsafeByteOperations.unsafeWrap(bytes).newCodedInput();
    in.enableAliasing(true);
    return new Packet(Frame.parseFrom(in), bytes);
  }

  public Frame frame() {
    return frame;
  }

  /**
   * Whether a best-effort message must not overtake this frame. It may pass the traffic of a
   * running federation, but not the news of its object, its sender or a retraction.
   */
  public boolean isFence() {
    return frame.hasMessage()
        ? frame.getMessage().getKind() == Message.Kind.RETRACTION
        : !frame.hasControl() && !frame.hasTime();
  }

  /** The encoded frame, which the caller must not change. */
  public byte[] bytes() {
    if (bytes == null) {
      bytes = frame.toByteArray();
    }
    return bytes;
  }
}

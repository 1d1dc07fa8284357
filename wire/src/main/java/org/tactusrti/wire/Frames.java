package org.tactusrti.wire;

import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Refusal;

/** Frames that both ends make. */
public final class Frames {
  private Frames() {}

  /**
   * The frame of a packet, where the protocol allows no other layout.
   *
   * @throws IllegalArgumentException if the packet is not Protocol Buffers
   */
  public static Frame require(Packet packet) {
    if (packet instanceof ProtobufPacket protobuf) {
      return protobuf.frame();
    }
    throw new IllegalArgumentException(
        "a frame of this kind does not belong here: " + packet.getClass().getSimpleName());
  }

  public static Frame.Builder done() {
    return Frame.newBuilder().setDone(Empty.getDefaultInstance());
  }

  public static Frame.Builder refusal(Refusal.Reason reason, @Nullable String text) {
    return Frame.newBuilder()
        .setRefusal(Refusal.newBuilder().setReason(reason).setText(String.valueOf(text)));
  }
}

package org.tactusrti.wire.net;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.MemoryBudget.Admission;
import org.tactusrti.wire.MemoryBudget.Use;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Refusal;

/**
 * What has arrived on one connection and has not been delivered. Under a memory budget, a long
 * frame is read only once there is room for it, and frames wait while the budget is exhausted.
 */
final class FrameInput implements FrameDecoder.Memory {
  final FrameDecoder decoder;

  /** Whether {@link #poll} last gave null for want of memory. */
  boolean waiting;

  private final Link link;
  private final @Nullable MemoryBudget budget;

  /** The memory of the long frame that is being read or acted on, if there is one. */
  private MemoryBudget.@Nullable Charge charge;

  private boolean admitted;

  /** A packet that waits because the budget is exhausted. */
  private @Nullable Packet held;

  /** A call that can never fit into the budget is refused on {@code link}. */
  FrameInput(Session session, int frameBytes, Link link, @Nullable MemoryBudget budget) {
    this.decoder = new FrameDecoder(session, frameBytes, this);
    this.link = link;
    this.budget = budget;
  }

  /**
   * The next packet, or null if there is none or it has to wait for memory. The memory of the one
   * before it is given back.
   *
   * @param last whether the connection is ending, so that nothing can wait
   */
  @Nullable Packet poll(boolean last) throws IOException {
    Packet packet = held;
    held = null;
    if (packet == null) {
      if (admitted && !decoder.hasFrameInHand()) {
        release();
      }
      byte[] frame = decoder.next();
      if (frame == null) {
        waiting = charge != null && decoder.isWaiting();
        return null;
      }
      packet = Packet.parse(frame);
    }
    // A frame that has been charged frees memory only by going on.
    if (budget != null && budget.isExhausted() && !admitted && !last && causesOutput(packet)) {
      held = packet;
      waiting = true;
      decoder.keepRest();
      return null;
    }
    return packet;
  }

  private static boolean causesOutput(Packet packet) {
    return !(packet instanceof ProtobufPacket protobuf && protobuf.frame().hasBacklog());
  }

  /** Drops all that waits, and gives its memory back. */
  void clear() {
    decoder.clear();
    held = null;
    waiting = false;
    release();
  }

  private void release() {
    admitted = false;
    if (charge != null) {
      charge.close();
    }
  }

  @Override
  public Admission admit(int frameBytes) {
    if (budget == null) {
      return Admission.NOW;
    }
    if (charge == null) {
      charge = budget.open(Use.INPUT);
    }
    Admission admission = charge.addInTurn(frameBytes);
    admitted = admission == Admission.NOW;
    return admission;
  }

  @Override
  public void refuse(int frameBytes, byte[] start) throws IOException {
    String reason =
        requireNonNull(budget).refusal(Use.INPUT, "a request of " + frameBytes + " bytes");
    // The number of a call is the first field of its frame.
    int callTag = Frame.CALL_FIELD_NUMBER << 3 | WireFormat.WIRETYPE_VARINT;
    if (start[0] != callTag) {
      throw new IOException(reason);
    }
    int call = CodedInputStream.newInstance(start, 1, start.length - 1).readUInt32();
    link.send(Frames.refusal(Refusal.Reason.OTHER, reason).setCall(call));
  }
}

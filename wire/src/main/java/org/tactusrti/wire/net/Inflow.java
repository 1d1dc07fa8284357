package org.tactusrti.wire.net;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.MemoryBudget.Admission;
import org.tactusrti.wire.MemoryBudget.Use;
import org.tactusrti.wire.Packet;

/**
 * What has arrived on one connection and has not been delivered. Under a memory budget, a long
 * frame is read only once there is room for it, and frames wait while the budget is exhausted.
 */
final class Inflow implements FrameDecoder.Memory {
  /** Packets take many times the memory of their bytes, so bytes that wait are decoded in steps. */
  private static final int STEP_BYTES = 4 << 10;

  /** What the connection does when a frame cannot be read. */
  interface Faults {
    void fail(String reason);

    void refuse(int call, String reason);
  }

  private record Metered(MemoryBudget budget, MemoryBudget.Charge charge) {}

  private final FrameDecoder decoder = new FrameDecoder(this);
  private final Deque<Packet> packets = new ArrayDeque<>();
  private final Deque<ByteBuffer> undecoded = new ArrayDeque<>();
  private final Faults faults;
  private @Nullable Metered metered;
  private boolean charged;

  Inflow(Faults faults) {
    this.faults = faults;
  }

  /** Raises the limit on frames, once the other end has been let in. */
  void allow(int frameBytes) {
    decoder.allow(frameBytes);
  }

  void chargeTo(MemoryBudget budget) {
    metered = new Metered(budget, budget.open(Use.INPUT));
  }

  /** Takes all the bytes. They are decoded now if {@code eagerly}, and else when they are due. */
  void take(ByteBuffer bytes, boolean eagerly) {
    if (undecoded.isEmpty() && (eagerly || charged)) {
      decode(bytes);
    }
    if (bytes.hasRemaining()) {
      undecoded.add(ByteBuffer.allocate(bytes.remaining()).put(bytes).flip());
    }
  }

  private void decode(ByteBuffer bytes) {
    try {
      decoder.decode(bytes, packets);
    } catch (IOException e) {
      faults.fail(Handshake.cause(e));
    }
  }

  /**
   * The next packet, or null if there is none or it has to wait for memory.
   *
   * @param last whether the connection is ending, so that nothing can wait
   */
  @Nullable Packet poll(boolean last) {
    if (packets.isEmpty() && !undecoded.isEmpty()) {
      decodeMore();
    }
    // A frame that has been charged only frees memory by going on, and so must those ahead of it.
    boolean waits = metered != null && metered.budget().isExhausted() && !charged && !last;
    return waits && !causesNoOutput(packets.peek()) ? null : packets.poll();
  }

  private static boolean causesNoOutput(@Nullable Packet packet) {
    return packet == null || packet.frame().hasHeartbeat() || packet.frame().hasBacklog();
  }

  private void decodeMore() {
    for (ByteBuffer bytes; packets.isEmpty() && (bytes = undecoded.peek()) != null; ) {
      ByteBuffer step = bytes.slice(bytes.position(), Math.min(STEP_BYTES, bytes.remaining()));
      decode(step);
      if (!bytes.position(bytes.position() + step.position()).hasRemaining()) {
        undecoded.remove();
      } else if (step.hasRemaining()) {
        return;
      }
    }
  }

  /** Whether anything is left that {@link #poll} has not given. */
  boolean isWaiting() {
    return !packets.isEmpty() || !undecoded.isEmpty();
  }

  /** Gives back the memory of the frames that have been delivered. */
  void delivered() {
    if (charged && metered != null) {
      metered.charge().set(decoder.admittedBytes());
      charged = decoder.admittedBytes() > 0;
    }
  }

  /** Drops all that waits, and gives its memory back. Nothing more is decoded. */
  void close() {
    decoder.close();
    packets.clear();
    undecoded.clear();
    charged = false;
    if (metered != null) {
      metered.charge().close();
    }
  }

  @Override
  public Admission admit(int frameBytes) {
    if (metered == null) {
      return Admission.NOW;
    }
    Admission admission = metered.charge().addInTurn(frameBytes);
    charged |= admission == Admission.NOW;
    return admission;
  }

  @Override
  public void refuse(int frameBytes, int call) throws IOException {
    String reason =
        requireNonNull(metered)
            .budget()
            .refusal(Use.INPUT, "a request of " + frameBytes + " bytes");
    if (call == 0) {
      throw new IOException(reason);
    }
    faults.refuse(call, reason);
  }
}

package org.tactusrti.conformance.robustness;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tactusrti.testkit.SimulatedLink;
import org.tactusrti.testkit.SimulatedNetwork;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.proto.Frame;

/**
 * A member's link, on which frames are altered or made up. As on a real link, an exception from the
 * FedExec's handling of a frame ends it. Any exception but a deliberate refusal fails the test.
 */
final class TamperedLink implements Receiver {
  private final SimulatedLink up;
  private final SimulatedLink down;
  private final Receiver fedExec;
  private Function<Packet, byte[]> alteration = Packet::bytes;
  private @Nullable String refusal;

  TamperedLink(SimulatedNetwork.Endpoint endpoint) {
    up = endpoint.outbound();
    down = endpoint.inbound();
    fedExec = requireNonNull(up.receiver);
    up.receiver = this;
  }

  /** Alters the frames that are Protocol Buffers. */
  void alter(UnaryOperator<Frame> how) {
    garble(
        packet ->
            packet instanceof ProtobufPacket protobuf
                ? how.apply(protobuf.frame()).toByteArray()
                : packet.bytes());
  }

  /** Gives the bytes that arrive in place of each packet. */
  void garble(Function<Packet, byte[]> how) {
    alteration = how;
  }

  void send(Frame frame) {
    up.send(frame.toBuilder());
  }

  void send(Packet packet) {
    up.send(packet);
  }

  /** Why the FedExec has ended the link; null if it has not. */
  @Nullable String refusal() {
    return refusal;
  }

  @Override
  public void receive(Packet packet) {
    arrive(alteration.apply(packet));
  }

  /** Hands bytes to the FedExec's end of the link at once. */
  void arrive(byte[] bytes) {
    try {
      fedExec.receive(Packet.parse(bytes));
    } catch (IOException | IllegalArgumentException e) {
      refusal = String.valueOf(e.getMessage());
      down.close();
      fedExec.lost(refusal);
    }
  }

  @Override
  public void lost(String reason) {
    fedExec.lost(reason);
  }

  @Override
  public void settle() {
    fedExec.settle();
  }
}

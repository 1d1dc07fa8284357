package org.tactusrti.conformance.robustness;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tactusrti.testkit.SimulatedLink;
import org.tactusrti.testkit.SimulatedNetwork;
import org.tactusrti.wire.Packet;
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
  private UnaryOperator<Frame> alteration = UnaryOperator.identity();
  private @Nullable String refusal;

  TamperedLink(SimulatedNetwork.Endpoint endpoint) {
    up = endpoint.outbound();
    down = endpoint.inbound();
    fedExec = requireNonNull(up.receiver);
    up.receiver = this;
  }

  void alter(UnaryOperator<Frame> how) {
    alteration = how;
  }

  void send(Frame frame) {
    up.send(frame.toBuilder());
  }

  /** Why the FedExec has ended the link; null if it has not. */
  @Nullable String refusal() {
    return refusal;
  }

  @Override
  public void receive(Packet packet) {
    Packet altered = Packet.of(alteration.apply(packet.frame()).toBuilder());
    try {
      fedExec.receive(altered);
    } catch (IllegalArgumentException e) {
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

package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.Stance;

/** The paper's {@code ACK_CTRL_MSG}, with a stance in place of the current time. */
final class RoundAnswer<T extends LogicalTime<T, ?>> {
  /** How many messages the member has sent since it joined. The count wraps around. */
  final int sent;

  /** The {@link VectorCounter} of what it has received. */
  final int[] received;

  final Stance<T> stance;

  /** If not, the member has not waited for its white messages. */
  final boolean constrained;

  RoundAnswer(ControlReader<T> in) {
    sent = in.number();
    received = VectorCounter.read(in);
    stance = in.stance();
    constrained = in.flag();
  }
}

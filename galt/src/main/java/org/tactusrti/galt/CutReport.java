package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.Stance;

/** What a {@link MatternMember} reports at a cut, as the coordinator reads it, field by field. */
final class CutReport<T extends LogicalTime<T, ?>> {
  /**
   * How many messages the member has sent since its last report. If any, their colour is closed.
   */
  final int sent;

  /** The {@link VectorCounter} of what it has received. */
  final int[] received;

  final Stance<T> stance;

  /** Whether it wants its GALT, whatever it waits for. */
  final boolean query;

  CutReport(ControlReader<T> in) {
    sent = in.number();
    received = VectorCounter.read(in);
    stance = in.stance();
    query = in.flag();
  }
}

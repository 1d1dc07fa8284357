package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import java.util.Arrays;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.Stance;

/** What a {@link MatternMember} reports at a cut, as the coordinator reads it, field by field. */
final class CutReport<T extends LogicalTime<T, ?>> {
  /**
   * How many messages the member has sent since its last report. If any, their colour is closed.
   */
  final int sent;

  /** The vector counter of what it has received: a sender and a count, up to {@link #length}. */
  final int[] received;

  final int length;
  final Stance<T> stance;

  /** Whether it wants its GALT, whatever it waits for. */
  final boolean query;

  CutReport(ControlReader<T> in) {
    sent = in.number();
    int[] pairs = new int[32];
    int size = 0;
    for (int sender; (sender = in.number()) != Mattern.NO_SENDER; ) {
      if (size == pairs.length) {
        pairs = Arrays.copyOf(pairs, 2 * size);
      }
      pairs[size++] = sender;
      pairs[size++] = in.number();
    }
    received = pairs;
    length = size;
    stance = in.stance();
    query = in.flag();
  }
}

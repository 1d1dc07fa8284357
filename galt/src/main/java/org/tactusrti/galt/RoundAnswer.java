package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.Stance;

/**
 * The paper's {@code ACK_CTRL_MSG}, with a stance in place of the current time. Counts run from the
 * member's join and wrap around, so they are compared by their difference.
 */
record RoundAnswer<T extends LogicalTime<T, ?>>(
    int sent, int whiteReceived, int redReceived, Stance<T> stance) {
  static <T extends LogicalTime<T, ?>> RoundAnswer<T> read(ControlReader<T> in) {
    return new RoundAnswer<>(in.number(), in.number(), in.number(), in.stance());
  }

  void write(ControlWriter<T> out) {
    out.number(sent).number(whiteReceived).number(redReceived).stance(stance);
  }
}

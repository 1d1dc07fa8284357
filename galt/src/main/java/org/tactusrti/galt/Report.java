package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.Stance;

/**
 * A member's cut.
 *
 * @param colour the colour that it closes
 * @param sent how many messages of that colour the member sent
 * @param received what the member received since its last report
 * @param query whether it wants its GALT, whatever it waits for
 */
record Report<T extends LogicalTime<T, ?>>(
    int colour, int sent, VectorCounter received, Stance<T> stance, boolean query) {

  static <T extends LogicalTime<T, ?>> Report<T> read(ControlReader<T> in) {
    return new Report<>(in.number(), in.number(), VectorCounter.read(in), in.stance(), in.flag());
  }

  void write(ControlWriter<T> out) {
    received.write(out.number(colour).number(sent));
    out.stance(stance).flag(query);
  }
}

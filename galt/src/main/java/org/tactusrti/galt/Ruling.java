package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;

/**
 * The coordinator's word to a member.
 *
 * @param owed messages that the member must hold, besides those owed before, for the GALT to apply
 * @param queries how many of the member's queries this answers
 * @param petition the serial of the member's last petition
 */
record Ruling<T extends LogicalTime<T, ?>>(
    Bound<T> galt, VectorCounter owed, int queries, int petition, boolean accepted) {

  static <T extends LogicalTime<T, ?>> Ruling<T> read(ControlReader<T> in) {
    return new Ruling<>(in.bound(), VectorCounter.read(in), in.number(), in.number(), in.flag());
  }

  void write(ControlWriter<T> out) {
    owed.write(out.bound(galt));
    out.number(queries).number(petition).flag(accepted);
  }
}

package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;

/**
 * The paper's {@code REQ_CTRL_MSG}.
 *
 * @param cut the colour of messages sent from now on
 * @param whiteDue the member's entry in the control vector: the white messages routed to it so far
 * @param galt null unless the GALT flag is set
 * @param petition the serial of the member's last petition
 */
record RoundRequest<T extends LogicalTime<T, ?>>(
    int cut, int whiteDue, @Nullable Bound<T> galt, int petition, boolean accepted) {
  static <T extends LogicalTime<T, ?>> RoundRequest<T> read(ControlReader<T> in) {
    return new RoundRequest<>(
        in.number(), in.number(), in.flag() ? in.bound() : null, in.number(), in.flag());
  }

  void write(ControlWriter<T> out) {
    out.number(cut).number(whiteDue).flag(galt != null);
    if (galt != null) {
      out.bound(galt);
    }
    out.number(petition).flag(accepted);
  }
}

package org.tactusrti.examplegalt;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.List;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.Stance;

/**
 * What a member tells the coordinator.
 *
 * @param sent how many counted messages it has sent since it joined
 * @param query whether it wants its GALT even if that has not changed
 * @param acknowledged the sender of each message received since its last report, which the stance
 *     allows for
 */
record SamadiReport<T extends LogicalTime<T, ?>>(
    int sent, boolean query, Stance<T> stance, List<Integer> acknowledged) {

  void write(ControlWriter<T> out) {
    out.number(sent).flag(query).stance(stance).number(acknowledged.size());
    acknowledged.forEach(out::number);
  }

  static <T extends LogicalTime<T, ?>> SamadiReport<T> read(ControlReader<T> in) {
    SamadiReport<T> report =
        new SamadiReport<>(in.number(), in.flag(), in.stance(), new ArrayList<>());
    for (int left = in.number(); left > 0; left--) {
      report.acknowledged.add(in.number());
    }
    return report;
  }
}

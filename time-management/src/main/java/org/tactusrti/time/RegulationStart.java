package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import java.util.List;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.Lookahead;

/**
 * Where a new regulator starts.
 *
 * @param time the logical time it is given
 * @param goal the GALT it needs to get there, if it is constrained
 * @param floor the earliest timestamp it may send
 */
record RegulationStart<T extends LogicalTime<T, ?>>(T time, Bound<T> goal, Bound<T> floor) {

  /**
   * The earliest start, from {@code now} on, whose messages break no grant already given.
   *
   * @param others the furthest position of a federate that its messages, or the answers to them,
   *     can reach
   */
  static <T extends LogicalTime<T, ?>> RegulationStart<T> earliest(
      TimeType<T> timeType, T now, Lookahead<T> lookahead, Bound<T> others) {
    T first = timeType.first(others);
    // Rounding can leave a difference just short, so later times are tried after it.
    T time = first;
    for (T start : List.of(now, timeType.before(first, lookahead), others.time())) {
      if (start.compareTo(now) >= 0 && lookahead.after(Bound.at(start)).reaches(others)) {
        time = start;
        break;
      }
    }
    Bound<T> goal = time.compareTo(now) > 0 ? others.min(Bound.at(time)) : timeType.start();
    return new RegulationStart<>(time, goal, lookahead.after(Bound.at(time)));
  }

  static <T extends LogicalTime<T, ?>> RegulationStart<T> read(ControlReader<T> in) {
    return new RegulationStart<>(in.time(), in.bound(), in.bound());
  }

  void write(ControlWriter<T> out) {
    out.time(time).bound(goal).bound(floor);
  }
}

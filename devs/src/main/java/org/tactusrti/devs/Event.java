package org.tactusrti.devs;

import java.util.Comparator;

/**
 * An entry of a trace: one value that an atomic model sent. A trace is ordered by time, round and
 * source, and then by the order of sending.
 *
 * @param source the model's path
 * @param port the name of its port
 * @param value the value as text
 */
public record Event(double time, int round, String source, String port, String value) {
  /**
   * The order of a trace, but for the order of sending.
   *
   * @hidden
   */
  public static final Comparator<Event> ORDER =
      (one, other) -> {
        int order = Double.compare(one.time, other.time);
        if (order == 0) {
          order = Integer.compare(one.round, other.round);
        }
        return order != 0 ? order : Model.PATH_ORDER.compare(one.source, other.source);
      };
}

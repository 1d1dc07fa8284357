package org.tactusrti.devs;

import java.util.Comparator;

/**
 * An entry of a trace: one value that an atomic model sent. A trace is ordered by time, round and
 * source, and then by the order of sending.
 *
 * @param source the model's path
 * @param value the value as text
 */
public record Event(double time, int round, String source, String port, String value) {
  public static final Comparator<Event> ORDER =
      Comparator.comparingDouble(Event::time)
          .thenComparingInt(Event::round)
          .thenComparing(Event::source, Model.PATH_ORDER);
}

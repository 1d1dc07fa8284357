package org.tactusrti.devs.worldview;

import java.util.Comparator;

/** An entry of a model's event list, by which the event can be cancelled. */
public final class ScheduledEvent {
  static final Comparator<ScheduledEvent> ORDER =
      (one, other) -> {
        if (one.time != other.time) {
          return Double.compare(one.time, other.time);
        }
        return one.priority != other.priority
            ? Integer.compare(other.priority, one.priority)
            : Long.compare(one.serial, other.serial);
      };

  final WorldView model;
  final Runnable action;

  /** How many events led to this one, each causing the next, with no time passing. */
  final int depth;

  private final double time;
  private final int priority;
  private final long serial;

  ScheduledEvent(
      WorldView model, double time, int priority, long serial, int depth, Runnable action) {
    this.model = model;
    this.time = time;
    this.priority = priority;
    this.serial = serial;
    this.depth = depth;
    this.action = action;
  }

  /** When it is, or was, due. */
  public double time() {
    return time;
  }
}

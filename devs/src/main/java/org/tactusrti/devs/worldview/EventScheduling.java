package org.tactusrti.devs.worldview;

/**
 * A model written as events, each of which changes the state and schedules others. Of events at one
 * time the highest priority goes first, and of those the one scheduled first.
 */
public abstract non-sealed class EventScheduling extends WorldView {
  protected EventScheduling() {}

  /** Schedules an event of priority 0, {@code delay} from now. */
  protected final ScheduledEvent schedule(double delay, Runnable event) {
    return schedule(delay, 0, event);
  }

  /** Schedules an event that goes before those of lower priority at its time. */
  protected final ScheduledEvent schedule(double delay, int priority, Runnable event) {
    return enlistAfter(delay, priority, event);
  }

  /** Schedules an event of priority 0 for exactly this time. */
  protected final ScheduledEvent scheduleAt(double time, Runnable event) {
    return scheduleAt(time, 0, event);
  }

  /** Schedules an event of this priority for exactly this time. */
  protected final ScheduledEvent scheduleAt(double time, int priority, Runnable event) {
    return enlist(time, priority, event);
  }

  /** Cancels an event, and says whether it was still to come. */
  protected final boolean cancel(ScheduledEvent event) {
    return delist(event);
  }
}

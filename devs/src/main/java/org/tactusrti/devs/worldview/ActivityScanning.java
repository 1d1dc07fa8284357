package org.tactusrti.devs.worldview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A model written as activities, run in three phases: (A) time moves to the next event; (B) the
 * events bound to that time happen, input among them; (C) activities start while any can. An
 * activity {@linkplain #schedule schedules} its own end.
 */
public abstract class ActivityScanning extends EventScheduling {
  private record Activity(String name, BooleanSupplier condition, Runnable start) {}

  private final List<Activity> activities = new ArrayList<>();

  protected ActivityScanning() {}

  /**
   * Declares an activity. Of those that could start, the one declared first does.
   *
   * @param condition reads the state and does not change it
   * @param start takes what the activity needs, so that in the end the condition is false
   */
  protected final void activity(String name, BooleanSupplier condition, Runnable start) {
    activities.add(new Activity(name, condition, start));
    // The condition may hold already, and only an event brings a scan.
    schedule(0, () -> {});
  }

  @Override
  final void scan() {
    int next = 0;
    while (next < activities.size()) {
      Activity activity = activities.get(next++);
      if (activity.condition().getAsBoolean()) {
        deepen();
        if (isChainTooLong()) {
          throw endlessLoop("activity " + activity.name());
        }
        activity.start().run();
        // Starting this activity may have enabled an earlier one, so the scan begins again.
        next = 0;
      }
    }
  }

  @Override
  final String lastActive() {
    return "an activity or event";
  }
}

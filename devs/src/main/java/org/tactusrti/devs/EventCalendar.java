package org.tactusrti.devs;

import java.util.Arrays;

/**
 * The models that have a later internal event, earliest first: a binary heap that knows its places.
 */
final class EventCalendar {
  private Atomic[] models = new Atomic[16];

  /** The key of each place, beside the others, so that sifting reads no model. */
  private double[] times = new double[16];

  private int size;

  double earliest() {
    return size == 0 ? Double.POSITIVE_INFINITY : times[0];
  }

  /** Whether a model that has a listener is due by this time. */
  boolean hasListenerDueBy(double time) {
    return hasListenerDueBy(time, 0);
  }

  private boolean hasListenerDueBy(double time, int place) {
    return place < size
        && times[place] <= time
        && (models[place].hasListener
            || hasListenerDueBy(time, 2 * place + 1)
            || hasListenerDueBy(time, 2 * place + 2));
  }

  Atomic takeEarliest() {
    Atomic first = models[0];
    remove(first);
    return first;
  }

  /** Enters a model at its next time or moves it there, and takes a passive one out. */
  void update(Atomic model) {
    if (model.nextTime == Double.POSITIVE_INFINITY) {
      remove(model);
      return;
    }
    if (model.calendarIndex < 0) {
      if (size == models.length) {
        models = Arrays.copyOf(models, 2 * size);
        times = Arrays.copyOf(times, 2 * size);
      }
      model.calendarIndex = size++;
    }
    settle(model, model.nextTime, model.calendarIndex);
  }

  void remove(Atomic model) {
    int gap = model.calendarIndex;
    if (gap >= 0) {
      model.calendarIndex = -1;
      if (gap < --size) {
        settle(models[size], times[size], gap);
      }
    }
  }

  private void settle(Atomic model, double time, int start) {
    int at = start;
    while (at > 0 && times[(at - 1) / 2] > time) {
      int parent = (at - 1) / 2;
      place(models[parent], times[parent], at);
      at = parent;
    }
    for (int child; (child = earlierChild(at)) < size && times[child] < time; at = child) {
      place(models[child], times[child], at);
    }
    place(model, time, at);
  }

  private int earlierChild(int parent) {
    int left = 2 * parent + 1;
    return left + 1 < size && times[left + 1] < times[left] ? left + 1 : left;
  }

  private void place(Atomic model, double time, int at) {
    models[at] = model;
    times[at] = time;
    model.calendarIndex = at;
  }
}

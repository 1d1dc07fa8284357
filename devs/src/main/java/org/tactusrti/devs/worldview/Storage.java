package org.tactusrti.devs.worldview;

import org.tactusrti.devs.statistics.TimeAverage;

/**
 * A pool of like units, which one process may take and another give back. Requests are met by
 * priority and then by arrival; a small one does not overtake a large one, which could else starve.
 */
public final class Storage {
  private final Scheduler scheduler;
  private final String name;
  private final long capacity;
  private final WaitingLine<Long> line;
  private final TimeAverage occupied = new TimeAverage();
  private final TimeAverage waiting = new TimeAverage();
  private long available;

  Storage(Scheduler scheduler, String name, long capacity) {
    if (capacity < 1) {
      throw new IllegalArgumentException(
          "storage " + name + " needs at least one unit, not " + capacity);
    }
    this.scheduler = scheduler;
    this.name = name;
    this.capacity = capacity;
    available = capacity;
    line = new WaitingLine<>(scheduler);
    reset();
  }

  /** Waits until it can take this many units at once. */
  public void allocate(long units) {
    timedAllocate(units, WaitingLine.FOREVER);
  }

  /** Waits for the units no longer than this, and says whether it got them. */
  public boolean timedAllocate(long units, double timeout) {
    LiveProcess process = scheduler.caller("allocate");
    WorldView.requireDuration(timeout);
    if (units < 0 || units > capacity) {
      throw new IllegalArgumentException(
          "cannot allocate " + units + " units of " + this + ", which has " + capacity);
    }
    boolean served = units <= available && line.wouldLead(process);
    if (served) {
      available -= units;
    } else {
      waiting.set(scheduler.now(), line.size() + 1);
      served = line.await(process, units, timeout);
    }
    // A process that has timed out may have been all that kept the next one waiting.
    serveLine();
    return served;
  }

  /** Gives units back. It never waits, so it can be called outside a process too. */
  public void deallocate(long units) {
    if (units < 0 || units > capacity - available) {
      throw new IllegalArgumentException(
          "cannot deallocate "
              + units
              + " units of "
              + this
              + ", which has "
              + (capacity - available)
              + " allocated");
    }
    available += units;
    serveLine();
  }

  private void serveLine() {
    while (!line.isEmpty() && line.firstClaim() <= available) {
      available -= line.wakeFirst();
    }
    occupied.set(scheduler.now(), (double) (capacity - available));
    waiting.set(scheduler.now(), line.size());
  }

  public String name() {
    return name;
  }

  /** The units that nobody has. */
  public long available() {
    return available;
  }

  /** The processes that wait. */
  public int queueLength() {
    return line.size();
  }

  /** The mean share of the units that was allocated, from 0 to 1. */
  public double utilization() {
    return occupied.mean(scheduler.now()) / capacity;
  }

  /** The time average of {@link #queueLength}. */
  public double meanQueueLength() {
    return waiting.mean(scheduler.now());
  }

  /** Starts the statistics anew, as after a warm-up. */
  public void reset() {
    occupied.reset(scheduler.now());
    waiting.reset(scheduler.now());
  }

  @Override
  public String toString() {
    return "storage " + name;
  }
}

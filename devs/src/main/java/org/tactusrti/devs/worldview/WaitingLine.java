package org.tactusrti.devs.worldview;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Processes that wait for something, by priority and then by arrival. Whoever wakes one first hands
 * over what it waited for, so that no process that runs in between can take that away.
 *
 * @param <C> a claim: what a process asks for, or the place where it is put
 */
final class WaitingLine<C> {
  static final double FOREVER = Double.POSITIVE_INFINITY;

  private static final class Place<C> {
    final LiveProcess process;
    final long serial;
    final C claim;
    @Nullable ScheduledEvent timeout;

    Place(LiveProcess process, long serial, C claim) {
      this.process = process;
      this.serial = serial;
      this.claim = claim;
    }
  }

  private final Scheduler scheduler;

  // Only a process itself changes its priority, so that cannot happen while it stands here.
  private final NavigableSet<Place<C>> places =
      new TreeSet<>(
          Comparator.<Place<C>>comparingInt(place -> place.process.priority)
              .reversed()
              .thenComparingLong(place -> place.serial));
  private long serials;

  WaitingLine(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Suspends the calling process, and says whether it was woken before the timeout. */
  boolean await(LiveProcess process, C claim, double timeout) {
    Place<C> place = new Place<>(process, serials++, claim);
    if (timeout != FOREVER) {
      place.timeout = scheduler.wakeAfter(timeout, process);
    }
    places.add(place);
    process.suspend();
    return !places.remove(place);
  }

  /** Whether this process would stand first if it joined. */
  boolean wouldLead(LiveProcess process) {
    return places.isEmpty() || process.priority > places.first().process.priority;
  }

  C firstClaim() {
    return places.first().claim;
  }

  /** Lets the first process go on at this time, and returns its claim. */
  C wakeFirst() {
    Place<C> place = requireNonNull(places.pollFirst());
    if (place.timeout != null) {
      scheduler.cancel(place.timeout);
    }
    scheduler.wakeAfter(0, place.process);
    return place.claim;
  }

  boolean isEmpty() {
    return places.isEmpty();
  }

  int size() {
    return places.size();
  }
}

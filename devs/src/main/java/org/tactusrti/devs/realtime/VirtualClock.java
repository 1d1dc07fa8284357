package org.tactusrti.devs.realtime;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;

/**
 * A clock for tests, which jumps instead of sleeping. A run on it has no threads and repeats
 * exactly: a piece of an activity takes its declared cost, and its work is done as that time ends.
 */
public final class VirtualClock implements Clock {
  private record Alarm(long nanos, long serial, Runnable action) {}

  private final PriorityQueue<Alarm> alarms =
      new PriorityQueue<>(Comparator.comparingLong(Alarm::nanos).thenComparingLong(Alarm::serial));
  private final ToDoubleFunction<Cost> duration;
  private long now;
  private long serials;
  private boolean woken;

  /** Each piece takes the most that it may. */
  public VirtualClock() {
    this(Cost::most);
  }

  /** Each piece takes as many seconds as {@code duration} says. */
  public VirtualClock(ToDoubleFunction<Cost> duration) {
    this.duration = duration;
  }

  /** Has something happen, such as an input, when the clock shows this many seconds. */
  public VirtualClock at(double seconds, Runnable action) {
    alarms.add(new Alarm(TimeScale.nanos(seconds), serials++, action));
    return this;
  }

  /** Stands for a transition that takes this long. */
  public void spend(double seconds) {
    now += TimeScale.nanos(seconds);
  }

  /** What it shows, from 0. */
  public double seconds() {
    return now / 1e9;
  }

  /**
   * From 0.
   *
   * @hidden
   */
  @Override
  public long nanos() {
    return now;
  }

  /**
   * Jumps to the first alarm, if that is sooner.
   *
   * @hidden
   */
  @Override
  public boolean sleep(long nanos) {
    long until = woken ? now : nanos > Long.MAX_VALUE - now ? Long.MAX_VALUE : now + nanos;
    if (nanos == Long.MAX_VALUE && !woken && alarms.isEmpty()) {
      return false;
    }
    now = Math.max(now, alarms.isEmpty() ? until : Math.min(until, alarms.element().nanos()));
    while (!alarms.isEmpty() && alarms.element().nanos() <= now) {
      alarms.remove().action().run();
    }
    woken = false;
    return true;
  }

  /**
   * Has the next sleep take no time.
   *
   * @hidden
   */
  @Override
  public void wake() {
    woken = true;
  }

  Workers workers() {
    return new Workers() {
      private final Map<ActivityPiece, Alarm> ends = new HashMap<>();

      @Override
      public void start(ActivityPiece piece) {
        Cost cost = piece.activity.cost();
        long nanos = Math.max(1, cost == null ? 0 : TimeScale.nanos(duration.applyAsDouble(cost)));
        Alarm end =
            new Alarm(
                now + nanos,
                serials++,
                () -> {
                  ends.remove(piece);
                  piece.work();
                  piece.end();
                });
        piece.begin();
        ends.put(piece, end);
        alarms.add(end);
      }

      @Override
      public void interrupt(ActivityPiece piece) {
        if (alarms.remove(ends.remove(piece))) {
          piece.end();
        }
      }

      @Override
      public boolean close() {
        alarms.removeAll(ends.values());
        return true;
      }
    };
  }
}

package org.tactusrti.benchmarks.realtime;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.realtime.Drift;
import org.tactusrti.devs.realtime.Phase;
import org.tactusrti.devs.realtime.RealTimeAtomic;
import org.tactusrti.devs.realtime.RealTimeRun;
import org.tactusrti.devs.realtime.Report;

/**
 * Periodic models, evenly staggered, while a bare {@code parkNanos} loop keeps the same rate on
 * another thread. Times are in microseconds.
 *
 * @param seconds how long they ran
 * @param missed the transitions that were over a period late
 * @param driftUs by how much the last second's events lie further behind the grid than the first's
 */
public record Punctuality(
    double seconds,
    long events,
    long missed,
    double medianUs,
    double p99Us,
    double mostUs,
    double bareMedianUs,
    double bareP99Us,
    double bareMostUs,
    double driftUs) {
  private static final double WARM_UP_SECONDS = 3;

  /**
   * Gives {@code reader} the figures; at Ctrl-C, those so far, unless it is still warming up.
   *
   * @param rate the events a second of all models together
   */
  public static void measure(int models, int rate, double seconds, Consumer<Punctuality> reader) {
    double warmUp = Math.min(seconds, WARM_UP_SECONDS);
    AtomicBoolean warm = new AtomicBoolean();
    run(models, rate, warmUp, figures -> warm.set(figures.seconds >= warmUp));
    if (warm.get()) {
      run(models, rate, seconds, reader);
    }
  }

  private static void run(int models, int rate, double seconds, Consumer<Punctuality> reader) {
    Drift drift = new Drift(rate);
    Coupled all = new Coupled();
    for (int i = 1; i <= models; i++) {
      all.add("m" + i, new Ticker((double) i / rate, (double) models / rate, drift));
    }
    RealTimeRun run = RealTimeRun.of(all).countingMisses().build();
    AtomicBoolean ended = new AtomicBoolean();
    CompletableFuture<Histogram> sleeping =
        CompletableFuture.supplyAsync(
            () -> sleep(rate, seconds, ended), task -> new Thread(task, "bare-loop").start());
    run.run(
        seconds,
        report -> {
          ended.set(true);
          if (report.outcome() != null) {
            reader.accept(of(report.outcome().time(), report, sleeping.join(), drift));
          }
        });
  }

  private static Punctuality of(double seconds, Report report, Histogram bare, Drift drift) {
    return new Punctuality(
        seconds,
        report.transitions(),
        report.missed(),
        report.lateness().percentile(50) * 1e6,
        report.lateness().percentile(99) * 1e6,
        report.lateness().percentile(100) * 1e6,
        bare.getValueAtPercentile(50) / 1e3,
        bare.getValueAtPercentile(99) / 1e3,
        bare.getMaxValue() / 1e3,
        drift.value() * 1e6);
  }

  private static Histogram sleep(int rate, double seconds, AtomicBoolean ended) {
    Histogram lateness = new Histogram(3);
    long start = System.nanoTime();
    for (long tick = 1; tick <= seconds * rate && !ended.get(); tick++) {
      long due = start + Math.round(tick * 1e9 / rate);
      long early;
      while ((early = due - System.nanoTime()) > 0) {
        LockSupport.parkNanos(early);
      }
      lateness.recordValue(-early);
    }
    return lateness;
  }

  private static final class Ticker extends RealTimeAtomic {
    private final double offset;
    private final double period;
    private final Phase ticking;
    private final Drift drift;
    private long ticks;

    Ticker(double offset, double period, Drift drift) {
      this.offset = offset;
      this.period = period;
      this.drift = drift;
      this.ticking = phase("ticking", period, 2 * period);
      holdWithin(offset, offset + period);
    }

    @Override
    protected void internal() {
      drift.add(clockTime() - offset - ticks++ * period);
      enter(ticking);
    }
  }
}

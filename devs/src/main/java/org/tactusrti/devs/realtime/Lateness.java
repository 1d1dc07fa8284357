package org.tactusrti.devs.realtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;

/** How long after they were due the transitions began, in seconds of wall time, to three digits. */
public final class Lateness {
  private static final int BAR = 40;

  /** The transitions that were later than the bin before, and no later than this. */
  public record Bin(double upTo, long count) {}

  private final Histogram nanos;

  Lateness(Histogram nanos) {
    this.nanos = nanos.copy();
  }

  /** From 0 to 100, which is the most. */
  public double percentile(double percent) {
    return nanos.getValueAtPercentile(percent) / 1e9;
  }

  /** Bins that end at 10, 30, 100, 300 µs and so on, as far as there is any. */
  public List<Bin> bins() {
    List<Bin> bins = new ArrayList<>();
    long counted = 0;
    for (long upTo = 10_000;
        counted < nanos.getTotalCount();
        upTo = bins.size() % 2 == 1 ? upTo * 3 : upTo / 3 * 10) {
      long count = nanos.getCountBetweenValues(0, Math.min(upTo, nanos.getMaxValue())) - counted;
      bins.add(new Bin(upTo / 1e9, count));
      counted += count;
    }
    return bins;
  }

  /** The histogram, a line for each bin. */
  List<String> lines() {
    List<Bin> bins = bins();
    long most = bins.stream().mapToLong(Bin::count).max().orElse(1);
    return bins.stream()
        .map(
            bin ->
                String.format(
                        Locale.ROOT,
                        "up to %8s ms %,10d %s",
                        Miss.brief(bin.upTo() * 1e3),
                        bin.count(),
                        "#".repeat((int) ((bin.count() * BAR + most - 1) / most)))
                    .stripTrailing())
        .toList();
  }
}

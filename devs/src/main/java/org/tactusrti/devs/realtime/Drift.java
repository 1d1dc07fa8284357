package org.tactusrti.devs.realtime;

import java.util.Arrays;

/**
 * Whether something periodic slips: the median of its last offsets from the grid, less that of its
 * first.
 */
public final class Drift {
  private final double[] first;
  private final double[] last;
  private long count;

  /** Each median is of this many. */
  public Drift(int samples) {
    RealTimeRun.Builder.requirePositive("the number of samples", samples);
    first = new double[samples];
    last = new double[samples];
  }

  /** Takes how far behind its place on the grid one event came. */
  public void add(double offset) {
    if (count < first.length) {
      first[(int) count] = offset;
    }
    last[(int) (count++ % last.length)] = offset;
  }

  /** In the unit of the offsets; 0 if there is none. */
  public double value() {
    return count == 0 ? 0 : median(last) - median(first);
  }

  private double median(double[] samples) {
    double[] sorted = Arrays.stream(samples).limit(count).sorted().toArray();
    return sorted[sorted.length / 2];
  }
}

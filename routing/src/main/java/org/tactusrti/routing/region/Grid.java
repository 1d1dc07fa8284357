package org.tactusrti.routing.region;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Regions of the same dimensions, none wider than a cell. Cells are hashed into buckets that hold
 * their regions' bounds side by side, so that a search touches only the regions that it finds.
 */
final class Grid {
  private static final int FEWEST_BUCKETS = 4;

  private final int[] dimensions;

  /** The logarithm of a cell's width, in each dimension. */
  private final int[] shifts;

  /**
   * The corners of all the cells ever used, which bound a search in a dimension that it leaves
   * open.
   */
  private final long[] least;

  private final long[] most;

  /** By bucket: its regions, and the lower and upper bounds of each in turn. */
  private Region[][] regions;

  private long[][] bounds;

  /** By bucket: how much of its arrays is in use. */
  private int[] counts = new int[FEWEST_BUCKETS];

  private int size;

  Grid(Extent sample, IntUnaryOperator shift) {
    dimensions = IntStream.range(0, sample.size()).map(sample::dimension).toArray();
    shifts = IntStream.range(0, sample.size()).map(shift).toArray();
    least = cell(sample);
    most = least.clone();
    regions = new Region[FEWEST_BUCKETS][0];
    bounds = new long[FEWEST_BUCKETS][];
  }

  private long[] cell(Extent extent) {
    long[] cell = new long[shifts.length];
    for (int i = 0; i < cell.length; i++) {
      cell[i] = extent.lower(i) >> shifts[i];
    }
    return cell;
  }

  private int bucket(long[] cell) {
    long hash = 0;
    for (long number : cell) {
      hash = (hash ^ (hash >>> Integer.SIZE) ^ number) * 0x9e3779b97f4a7c15L + 1;
    }
    return (int) (hash >>> Integer.SIZE) & (regions.length - 1);
  }

  void add(Region region) {
    if (++size > regions.length) {
      grow();
    }
    file(region);
  }

  private void grow() {
    Region[][] old = regions;
    int[] oldCounts = counts;
    regions = new Region[2 * old.length][0];
    bounds = new long[regions.length][];
    counts = new int[regions.length];
    for (int bucket = 0; bucket < old.length; bucket++) {
      Arrays.stream(old[bucket], 0, oldCounts[bucket]).forEach(this::file);
    }
  }

  private void file(Region region) {
    long[] cell = cell(region.extent);
    int bucket = bucket(cell);
    int count = counts[bucket]++;
    int words = 2 * cell.length;
    if (count == regions[bucket].length) {
      resize(bucket, Math.max(1, 2 * count));
    }
    regions[bucket][count] = region;
    region.slot = count;
    for (int i = 0; i < cell.length; i++) {
      bounds[bucket][words * count + 2 * i] = region.extent.lower(i);
      bounds[bucket][words * count + 2 * i + 1] = region.extent.upper(i);
      least[i] = Math.min(least[i], cell[i]);
      most[i] = Math.max(most[i], cell[i]);
    }
  }

  /** Capacity goes in steps, since any number of regions may have the same cell. */
  private void resize(int bucket, int capacity) {
    int words = 2 * dimensions.length * capacity;
    regions[bucket] = Arrays.copyOf(regions[bucket], capacity);
    bounds[bucket] =
        bounds[bucket] == null ? new long[words] : Arrays.copyOf(bounds[bucket], words);
  }

  /** Says whether that left the grid empty. */
  boolean remove(Region region) {
    int bucket = bucket(cell(region.extent));
    int at = region.slot;
    int last = --counts[bucket];
    int words = 2 * dimensions.length;
    regions[bucket][at] = regions[bucket][last];
    regions[bucket][at].slot = at;
    System.arraycopy(bounds[bucket], words * last, bounds[bucket], words * at, words);
    Arrays.fill(regions[bucket], last, last + 1, null);
    if (last <= regions[bucket].length / 4) {
      resize(bucket, last);
    }
    return --size == 0;
  }

  /** Tries the regions that meet the extent in every dimension that it has. */
  boolean anyNear(Extent extent, Predicate<Region> test) {
    long[] wanted = new long[2 * dimensions.length];
    long[] from = least.clone();
    long[] to = most.clone();
    double span = 1;
    for (int i = 0; i < dimensions.length; i++) {
      int at = extent.indexOf(dimensions[i]);
      wanted[2 * i] = at < 0 ? 0 : extent.lower(at);
      wanted[2 * i + 1] = at < 0 ? Long.MAX_VALUE : extent.upper(at);
      from[i] = Math.max(from[i], (wanted[2 * i] >> shifts[i]) - 1);
      to[i] = Math.min(to[i], (wanted[2 * i + 1] - 1) >> shifts[i]);
      if (from[i] > to[i]) {
        return false;
      }
      span *= (double) (to[i] - from[i]) + 1;
    }
    if (span > regions.length) {
      return IntStream.range(0, regions.length)
          .anyMatch(bucket -> anyMeets(bucket, null, wanted, test));
    }
    long[] cell = from.clone();
    do {
      if (anyMeets(bucket(cell), cell, wanted, test)) {
        return true;
      }
    } while (step(cell, from, to));
    return false;
  }

  /** Moves to the next cell of a box, as an odometer does. */
  private static boolean step(long[] cell, long[] from, long[] to) {
    for (int i = 0; i < cell.length; i++) {
      if (cell[i]++ < to[i]) {
        return true;
      }
      cell[i] = from[i];
    }
    return false;
  }

  /** Tries those of one cell, or with none given all of the bucket. */
  private boolean anyMeets(
      int bucket, long @Nullable [] cell, long[] wanted, Predicate<Region> test) {
    if (wanted.length == 0) {
      return Arrays.stream(regions[bucket], 0, counts[bucket]).anyMatch(test);
    }
    long[] filed = bounds[bucket];
    for (int at = 0; at < counts[bucket] * wanted.length; at += wanted.length) {
      boolean meets = true;
      for (int i = 0; meets && i < wanted.length; i += 2) {
        meets =
            filed[at + i] < wanted[i + 1]
                && wanted[i] < filed[at + i + 1]
                && (cell == null || cell[i / 2] == filed[at + i] >> shifts[i / 2]);
      }
      if (meets && test.test(regions[bucket][at / wanted.length])) {
        return true;
      }
    }
    return false;
  }
}

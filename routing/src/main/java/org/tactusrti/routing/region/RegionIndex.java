package org.tactusrti.routing.region;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the regions near an extent, in a time that depends on how many there are near it and not on
 * how many there are.
 *
 * <p>Regions of the same dimensions and about the same size share a {@link Grid}, whose cells are
 * at least as wide as they are. Each is filed under the one cell of its lower corner, so a move
 * costs two look-ups, and a search looks one cell beyond the extent's lower edge.
 */
final class RegionIndex {
  /** Cell widths are powers of four, so that regions of mixed sizes need few grids. */
  private static final int STEP = 2;

  /** Numbers as a key. */
  private static final class Key {
    final long[] numbers;

    Key(long[] numbers) {
      this.numbers = numbers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(numbers, key.numbers);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long number : numbers) {
        hash = (hash + number) * 0x9e3779b97f4a7c15L;
      }
      return Long.hashCode(hash);
    }
  }

  private final Map<Key, Grid> grids = new LinkedHashMap<>();

  void add(Region region) {
    grids
        .computeIfAbsent(
            shape(region.extent), first -> new Grid(region.extent, i -> shift(region.extent, i)))
        .add(region);
  }

  void remove(Region region) {
    grids.computeIfPresent(
        shape(region.extent), (shape, grid) -> grid.remove(region) ? null : grid);
  }

  boolean hasEmpty() {
    return grids.containsKey(new Key(new long[0]));
  }

  boolean anyNear(Extent extent, Predicate<Region> test) {
    for (Grid grid : grids.values()) {
      if (grid.anyNear(extent, test)) {
        return true;
      }
    }
    return false;
  }

  private static Key shape(Extent extent) {
    long[] shape = new long[extent.size()];
    Arrays.setAll(shape, i -> (long) extent.dimension(i) * Long.SIZE + shift(extent, i));
    return new Key(shape);
  }

  /** The logarithm of the least cell width that holds a range. */
  private static int shift(Extent extent, int i) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(extent.upper(i) - extent.lower(i) - 1);
    return Math.min((bits + STEP - 1) / STEP * STEP, Long.SIZE - 1);
  }
}

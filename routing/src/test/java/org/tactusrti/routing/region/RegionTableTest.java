package org.tactusrti.routing.region;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.objectmodel.DimensionRange;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;

/** Random tables, against trying every region in turn. */
class RegionTableTest {
  private static final long MAX = Long.MAX_VALUE;
  private static final DimensionRange DEFAULT_Z = new DimensionRange(5, 1L << 40);
  private static final long[] ANCHORS = {0, 1L << 31, 1L << 32, 1L << 40, 1L << 62, MAX};

  private ObjectModel model;
  private List<Integer> dimensions;

  @BeforeEach
  void threeDimensionsOfWhichTheLastHasADefaultRange() throws Exception {
    String dimension =
        "<dimension><name>%s</name><upperBound>"
            + MAX
            + "</upperBound><value>%s</value></dimension>";
    String xml =
        "<objectModel><dimensions>"
            + dimension.formatted("X", "Excluded")
            + dimension.formatted("Y", "Excluded")
            + dimension.formatted("Z", "[" + DEFAULT_Z.lower() + ".." + DEFAULT_Z.upper() + ")")
            + "</dimensions></objectModel>";
    model =
        ObjectModel.of(FomModule.standardMim())
            .merge(List.of(FomModule.parse("space.xml", xml.getBytes(UTF_8))));
    dimensions = Stream.of("X", "Y", "Z").map(name -> model.dimension(name).handle()).toList();
  }

  @Test
  void everySearchFindsWhatBruteForceDoes() {
    Long only = Long.getLong("tactus.seed");
    (only != null
            ? LongStream.of(only)
            : LongStream.rangeClosed(1, Long.getLong("tactus.seeds", 100)))
        .forEach(seed -> new Run(seed).play());
  }

  private final class Run {
    private final long seed;
    private final SplittableRandom random;
    private final RegionTable table = new RegionTable(() -> model);
    private final Map<Integer, SortedMap<Integer, DimensionRange>> regions = new TreeMap<>();

    /** Runs with one anchor and few sizes crowd a grid, so that it is searched cell by cell. */
    private final long[] anchors;

    private final long[] widths;
    private final int[] shapes;

    Run(long seed) {
      this.seed = seed;
      random = new SplittableRandom(seed);
      anchors =
          random.ints(random.nextInt(1, 3), 0, ANCHORS.length).mapToLong(i -> ANCHORS[i]).toArray();
      widths =
          random
              .ints(random.nextInt(1, 4), 0, 64)
              .mapToLong(
                  bits ->
                      random.nextBoolean() ? 1L << (bits % 5) : bits > 56 ? MAX : 1L << (bits + 6))
              .toArray();
      shapes = random.ints(random.nextInt(1, 5), 0, 8).toArray();
    }

    void play() {
      for (int step = 0; step < 200; step++) {
        int id = random.nextInt(1, 80);
        if (random.nextInt(6) == 0) {
          table.delete(id);
          regions.remove(id);
        } else {
          SortedMap<Integer, DimensionRange> ranges = ranges();
          Extent before = table.commit(id, Extent.of(ranges));
          assertThat(before == null ? null : before.ranges()).isEqualTo(regions.put(id, ranges));
        }
        assertThat(table.hasEmpty()).isEqualTo(regions.containsValue(Map.of()));
        checkNear(ranges());
        checkReached(Stream.generate(() -> realized(ranges())).limit(random.nextInt(3)).toList());
      }
    }

    private void checkNear(SortedMap<Integer, DimensionRange> sought) {
      List<Integer> found = new ArrayList<>();
      table.forEachNear(Extent.of(sought), region -> found.add(region.id()));
      Collections.sort(found);

      assertThat(found)
          .as("seed %d", seed)
          .isEqualTo(
              regions.keySet().stream().filter(id -> meet(regions.get(id), sought)).toList());
    }

    private void checkReached(List<SortedMap<Integer, DimensionRange>> sent) {
      int share = random.nextInt(1, 12);
      Map<Integer, Integer> subscriptions = new TreeMap<>();
      Stream.concat(Stream.of(0), regions.keySet().stream())
          .filter(id -> random.nextInt(share) == 0)
          .forEach(id -> subscriptions.put(id, id));
      List<Extent> extents = sent.stream().map(Extent::of).toList();
      List<Integer> right =
          subscriptions.keySet().stream().filter(id -> isReached(id, sent)).toList();
      Set<Integer> tried = new TreeSet<>();

      table.anyReached(subscriptions, dimensions, extents, id -> tried.add(id) && id < 0);

      assertThat(List.copyOf(tried)).as("seed %d", seed).isEqualTo(right);
      assertThat(table.anyReached(subscriptions, dimensions, extents, id -> true))
          .as("seed %d", seed)
          .isEqualTo(!right.isEmpty());
    }

    /** Every realized region has Z, so any two share a dimension. */
    private boolean isReached(int id, List<SortedMap<Integer, DimensionRange>> sent) {
      return id == 0
          || sent.isEmpty()
          || sent.stream().anyMatch(each -> meet(realized(regions.get(id)), each));
    }

    private SortedMap<Integer, DimensionRange> realized(SortedMap<Integer, DimensionRange> ranges) {
      SortedMap<Integer, DimensionRange> all = new TreeMap<>(ranges);
      all.putIfAbsent(dimensions.get(2), DEFAULT_Z);
      return all;
    }

    private SortedMap<Integer, DimensionRange> ranges() {
      int shape = shapes[random.nextInt(shapes.length)];
      SortedMap<Integer, DimensionRange> ranges = new TreeMap<>();
      for (int i = 0; i < dimensions.size(); i++) {
        if ((shape >> i & 1) == 1) {
          ranges.put(dimensions.get(i), range());
        }
      }
      return ranges;
    }

    private DimensionRange range() {
      long size = widths[random.nextInt(widths.length)];
      long width = Math.max(1, Math.min(size, MAX - 1) + random.nextInt(-1, 2));
      long spread = Math.min(size, MAX / 16) * 6;
      long anchor = Math.min(anchors[random.nextInt(anchors.length)], MAX - spread);
      long lower = Math.max(0, Math.min(anchor + random.nextLong(-spread, spread), MAX - width));
      return new DimensionRange(lower, lower + width);
    }
  }

  private static boolean meet(
      Map<Integer, DimensionRange> one, Map<Integer, DimensionRange> other) {
    return one.keySet().stream()
        .filter(other::containsKey)
        .allMatch(
            each ->
                Math.max(one.get(each).lower(), other.get(each).lower())
                    < Math.min(one.get(each).upper(), other.get(each).upper()));
  }

  @Test
  void theLastPointOfADimensionIsFoundOnlyByWhatIncludesIt() {
    RegionTable table = new RegionTable(() -> model);
    table.commit(1, x(MAX - 1, MAX));
    table.commit(2, x(0, MAX));
    table.commit(3, x(0, MAX - 1));
    List<Integer> found = new ArrayList<>();

    table.forEachNear(x(MAX - 1, MAX), region -> found.add(region.id()));

    assertThat(found).containsExactlyInAnyOrder(1, 2);
  }

  private Extent x(long lower, long upper) {
    return Extent.of(dimensions.subList(0, 1), List.of(lower), List.of(upper));
  }
}

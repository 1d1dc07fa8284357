package org.tactusrti.devs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.tactusrti.devs.statistics.Tally;
import org.tactusrti.devs.worldview.EventScheduling;
import org.tactusrti.devs.worldview.ProcessInteraction;

class SnapshotTest {
  private enum Colour {
    RED,
    BLUE
  }

  private static final class Cell {
    int value;
    Cell next;

    Cell(int value) {
      this.value = value;
    }

    @Override
    public String toString() {
      return "cell " + value;
    }
  }

  private record Pair(Cell cell, List<Integer> numbers) {}

  private static final class Everything extends Atomic {
    final int[][] grid = {{1, 2}, {3}};
    final Cell shared = new Cell(1);
    final Pair pair = new Pair(shared, new ArrayList<>(List.of(1)));
    final Map<List<Integer>, Cell> byKey = new LinkedHashMap<>(Map.of(pair.numbers(), shared));
    final Queue<Cell> heap = new PriorityQueue<>(Comparator.comparingInt(cell -> cell.value));
    final List<Cell> frozen = List.of(new Cell(2));
    final Optional<Cell> perhaps = Optional.of(new Cell(3));
    final List<String> fixed = Arrays.asList("a", "b");
    final Set<Colour> colours = EnumSet.of(Colour.RED);
    final BitSet bits = new BitSet();
    final StringBuilder text = new StringBuilder("x");
    final RandomStream stream = new RandomStream(1, "s");
    final Tally tally = new Tally();
    final IntSupplier counter;
    @Unsaved final Map<String, String> cache = new HashMap<>();
    String word = "old";

    Everything() {
      AtomicInteger captured = new AtomicInteger();
      counter = captured::incrementAndGet;
      heap.addAll(List.of(shared, new Cell(5)));
      shared.next = shared;
    }

    String change() {
      grid[1][0]++;
      shared.value += 9;
      pair.numbers().add(7);
      byKey.put(List.of(0), new Cell(0));
      heap.remove();
      frozen.get(0).value++;
      perhaps.orElseThrow().value++;
      fixed.set(0, fixed.get(0) + "!");
      colours.add(Colour.BLUE);
      bits.flip(70);
      text.append('y');
      tally.add(stream.nextDouble());
      word += "er";
      cache.put(word, word);
      return show() + counter.getAsInt();
    }

    String show() {
      return List.of(
              Arrays.deepToString(grid),
              pair,
              byKey,
              heap,
              frozen,
              perhaps,
              fixed,
              colours,
              bits,
              text,
              tally.count(),
              word)
          .toString();
    }
  }

  @Test
  void allThatAModelReachesGoesBackInPlace() {
    Everything model = new Everything();
    String before = model.show();
    Runnable restore = Snapshot.of(model);
    String after = model.change();
    double drawn = model.tally.mean();
    model.change();
    restore.run();
    assertThat(model.show()).isEqualTo(before).isNotEqualTo(after);
    assertThat(model.byKey.get(List.of(1))).isSameAs(model.shared);
    assertThat(model.cache).hasSize(2);
    assertThat(model.change()).isEqualTo(after);
    assertThat(model.tally.mean()).isEqualTo(drawn);
  }

  /** What orders or hashes each container is declared before it. */
  private static final class Tables extends Atomic {
    final List<Integer> route = new ArrayList<>(List.of(1));
    final Set<Integer> stops = new LinkedHashSet<>(List.of(2));
    final Map<String, Integer> urgency = new TreeMap<>(Comparator.reverseOrder());
    final Set<Object> seen = new LinkedHashSet<>(List.of(route, stops));
    final Queue<String> heap = new PriorityQueue<>(Comparator.comparing(urgency::get));
    final Set<String> tree = new TreeSet<>(Comparator.comparing(urgency::get));
  }

  @Test
  void aKeyIsRestoredBeforeItIsHashed() {
    Tables model = new Tables();
    Runnable restore = Snapshot.of(model);
    model.seen.clear();
    model.route.add(8);
    model.stops.add(9);
    restore.run();
    assertThat(model.seen.contains(List.of(1))).isTrue();
    assertThat(model.seen.contains(Set.of(2))).isTrue();
  }

  @Test
  void whatAComparatorReadsIsRestoredBeforeItCompares() {
    Tables model = new Tables();
    model.urgency.putAll(Map.of("a", 1, "b", 2));
    model.heap.addAll(List.of("a", "b"));
    model.tree.addAll(List.of("a", "b"));
    Runnable restore = Snapshot.of(model);
    model.heap.clear();
    model.tree.clear();
    model.urgency.put("a", 3);
    restore.run();
    assertThat(model.heap.peek()).isEqualTo("a");
    assertThat(model.tree).containsExactly("a", "b");
    model.urgency.clear();
    restore.run();
    assertThat(model.tree).containsExactly("a", "b");
  }

  @Test
  void aHeapThatRefillingWouldReorderIsRefused() {
    Tables model = new Tables();
    model.urgency.putAll(Map.of("a", 1, "b", 1));
    model.heap.addAll(List.of("a", "b"));
    Simulator.requireReversible(model);
    model.urgency.put("b", 0);
    assertThatThrownBy(() -> Simulator.requireReversible(model))
        .hasMessageContainingAll("field heap", "changed their order");
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    Cell first = new Cell(0);
    Cell last = first;
    for (int i = 0; i < 200_000; i++) {
      last.next = new Cell(i);
      last = last.next;
    }
    Runnable restore = Snapshot.of(first);
    last.value = -1;
    restore.run();
    assertThat(last.value).isEqualTo(199_999);
  }

  @SuppressWarnings("UnusedVariable")
  private static final class Holder extends Atomic {
    final List<Object> held;

    Holder(Object value) {
      held = List.of(value);
    }
  }

  @SuppressWarnings("UnusedVariable")
  private static final class Later extends Atomic {
    Thread helper;
  }

  @Test
  void whatCannotBeSavedIsNamedWithItsFieldAndARemedy() {
    assertThatThrownBy(() -> Simulator.requireReversible(new Holder(new HashMap<>())))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(
            "model Holder", "field held", "java.util.HashMap", "use a LinkedHashMap");
    assertThatThrownBy(() -> Simulator.requireReversible(new Holder(new Random(1))))
        .hasMessageContaining("draw from the model's random()");
    assertThatThrownBy(() -> Simulator.requireReversible(new Holder(new StringWriter())))
        .hasMessageContainingAll("java.io.StringWriter", "@Unsaved");
    assertThatThrownBy(() -> Simulator.requireReversible(new Later()))
        .hasMessageContainingAll("field helper", "java.lang.Thread");
    assertThatThrownBy(() -> Simulator.requireReversible(new ProcessInteraction() {}))
        .hasMessageContainingAll("stack of a thread", "conservative federate");
  }

  @Test
  void aComposedFunctionHidesWhatItsPartsCapture() {
    int[] count = {0};
    IntConsumer add = value -> count[0] += value;
    assertThatThrownBy(() -> Simulator.requireReversible(new Holder(add.andThen(add))))
        .hasMessageContainingAll("field held", "IntConsumer", "write it as one lambda");
    Simulator.requireReversible(new Holder(Function.identity()));
    Simulator.requireReversible(new Holder(Comparator.comparing(String::length).reversed()));
  }

  @Test
  void theWorldViewsWithoutThreadsCanBeSaved() {
    EventScheduling clock =
        new EventScheduling() {
          private int ticks;

          @Override
          protected void initialize() {
            tick();
          }

          private void tick() {
            report("ticks", ++ticks);
            schedule(random().exponential(1), this::tick);
          }
        };
    try (Simulator simulator = Simulator.of(clock).reversible().start()) {
      simulator.runUntil(50);
      double last = simulator.time();
      int rounds = simulator.rollBack(new Moment(0, 0));
      simulator.runUntil(50);
      assertThat(simulator.time()).isEqualTo(last);
      assertThat(simulator.finish(50).results().values()).containsExactly((double) rounds + 1);
    }
  }
}

package org.tactusrti.benchmarks.devstone;

import java.util.List;
import java.util.stream.IntStream;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;

/** One coupled model of DEVStone: the level inside it, and atomic models beside that. */
final class Level extends Coupled {
  final Input<Integer> in = input("in", Integer.class);
  final Input<Integer> secondIn = input("in2", Integer.class);
  final Output<Integer> out = output("out", Integer.class);
  final Output<Integer> secondOut = output("out2", Integer.class);

  /** A coupling into a port that leads nowhere is refused, so the level outside leaves it out. */
  private final boolean usesSecondIn;

  /** The innermost level, which is the same in every topology. */
  private Level() {
    DevStoneAtomic only = add("a", new DevStoneAtomic());
    couple(in, only.in);
    couple(only.out, out);
    usesSecondIn = false;
  }

  private Level(Topology topology, int relays, Level inner) {
    add("c", inner);
    couple(in, inner.in);
    couple(inner.out, out);
    List<DevStoneAtomic> row = row("a", relays);
    switch (topology) {
      case LI -> feed(in, row);
      case HI -> {
        feed(in, row);
        chain(row);
      }
      case HO -> {
        feed(secondIn, row);
        chain(row);
        row.forEach(relay -> couple(relay.out, secondOut));
        if (inner.usesSecondIn) {
          couple(in, inner.secondIn);
        }
      }
      case HOmod -> {
        feed(secondIn, row);
        addTriangleBelow(row);
        if (inner.usesSecondIn) {
          row.forEach(relay -> couple(relay.out, inner.secondIn));
        }
      }
    }
    usesSecondIn = relays > 0 && (topology == Topology.HO || topology == Topology.HOmod);
  }

  /** Builds from the inside out, so that no depth overflows the stack. */
  static Level outermost(Topology topology, int width, int depth) {
    Level level = new Level();
    for (int built = 1; built < depth; built++) {
      level = new Level(topology, width - 1, level);
    }
    return level;
  }

  private List<DevStoneAtomic> row(String prefix, int length) {
    return IntStream.range(0, length).mapToObj(i -> add(prefix + i, new DevStoneAtomic())).toList();
  }

  private void feed(Input<Integer> port, List<DevStoneAtomic> row) {
    row.forEach(relay -> couple(port, relay.in));
  }

  private void chain(List<DevStoneAtomic> row) {
    for (int i = 1; i < row.size(); i++) {
      couple(row.get(i - 1).out, row.get(i).in);
    }
  }

  /**
   * The triangle's longest row feeds all of the top row. Each shorter one feeds the row above it,
   * one place along, and the second input feeds the first of each.
   */
  private void addTriangleBelow(List<DevStoneAtomic> top) {
    List<DevStoneAtomic> above = top;
    for (int length = top.size(); length > 0; length--) {
      List<DevStoneAtomic> row = row("r" + length + "a", length);
      couple(secondIn, row.get(0).in);
      for (int i = 0; i < length; i++) {
        for (DevStoneAtomic receiver : length == top.size() ? top : List.of(above.get(i + 1))) {
          couple(row.get(i).out, receiver.in);
        }
      }
      above = row;
    }
  }
}

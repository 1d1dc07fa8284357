package org.tactusrti.devs.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;

/** The children of one node that still hold tasks, in order of load. */
final class Siblings {
  private record Ranked(double weight, int child) {}

  /** Of equal weights, the child that was added first ranks highest. */
  private static final Comparator<Ranked> ORDER =
      (one, other) ->
          one.weight != other.weight
              ? Double.compare(one.weight, other.weight)
              : Integer.compare(other.child, one.child);

  /** A change of load below this share is taken for rounding. */
  private static final double ROUNDING = 1e-6;

  private final UncutTree left;
  private final int parent;
  private final int[] starts;
  private final NavigableSet<Ranked> byLoad = new TreeSet<>(ORDER);
  private final Map<Integer, Ranked> entries = new HashMap<>();

  Siblings(UncutTree left, int parent) {
    this.left = left;
    this.parent = parent;
    int[] children = left.shape.children(parent);
    starts = Arrays.stream(children).map(left.shape::start).toArray();
    Arrays.stream(children).forEach(this::weigh);
  }

  /** Takes note of what is now left of a child. */
  void weigh(int child) {
    remove(child);
    if (left.tasks(child) > 0) {
      Ranked entry = new Ranked(left.load(child), child);
      entries.put(child, entry);
      byLoad.add(entry);
    }
  }

  private void remove(int child) {
    Ranked entry = entries.remove(child);
    if (entry != null) {
      byLoad.remove(entry);
    }
  }

  OptionalInt heaviest() {
    return heaviestWithin(Double.POSITIVE_INFINITY);
  }

  /** Cuts elsewhere add to a child's load; that is noticed here, to spare a pass over them all. */
  private OptionalInt heaviestWithin(double room) {
    for (Ranked entry; (entry = byLoad.floor(new Ranked(room, -1))) != null; ) {
      if (left.load(entry.child) - entry.weight <= Math.abs(entry.weight) * ROUNDING) {
        return OptionalInt.of(entry.child);
      }
      weigh(entry.child);
    }
    return OptionalInt.empty();
  }

  /**
   * Takes out children whose loads add up to about this share. The best such set is a knapsack
   * problem, so it is grown greedily from the heaviest: by the child that has the most
   * communication with the set and fits, else by the heaviest that fits, else by the lightest.
   * Within the tolerance, or past it, a child is taken only if that gains more in balance than it
   * adds to the cut.
   */
  CandidatePartition gather(double share, double alpha) {
    List<Integer> taken = new ArrayList<>();
    Map<Integer, Double> talk = new HashMap<>();
    Queue<Ranked> talkers = new PriorityQueue<>(ORDER.reversed());
    int tasks = 0;
    double load = 0;
    double cut = 0;
    double most = share * (1 + alpha);
    while (!byLoad.isEmpty()) {
      int child = taken.isEmpty() ? heaviest().orElseThrow() : next(talkers, most - load);
      double grownLoad = load + left.load(child);
      double grownCut = cut + left.edge(child) - 2 * talk.getOrDefault(child, 0.0);
      boolean needed = taken.isEmpty() || (load < share * (1 - alpha) && grownLoad <= most);
      if (!needed && grownCut + Math.abs(grownLoad - share) >= cut + Math.abs(load - share)) {
        break;
      }
      remove(child);
      taken.add(child);
      tasks += left.tasks(child);
      load = grownLoad;
      cut = grownCut;
      left.forEachLink(
          child,
          (far, cost) -> {
            if (far != parent && left.shape.isUnder(far, parent)) {
              int sibling = childAbove(far);
              talkers.add(new Ranked(talk.merge(sibling, cost, Double::sum), sibling));
            }
          });
    }
    return new CandidatePartition(taken, tasks, load, cut);
  }

  private int next(Queue<Ranked> talkers, double room) {
    for (Ranked talker; (talker = talkers.poll()) != null; ) {
      if (entries.containsKey(talker.child) && left.load(talker.child) <= room) {
        return talker.child;
      }
    }
    return heaviestWithin(room).orElseGet(() -> byLoad.first().child);
  }

  private int childAbove(int node) {
    int found = Arrays.binarySearch(starts, left.shape.start(node));
    return left.shape.nodeAt(starts[found >= 0 ? found : -found - 2]);
  }
}

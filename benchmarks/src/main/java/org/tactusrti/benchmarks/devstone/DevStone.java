package org.tactusrti.benchmarks.devstone;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.tactusrti.benchmarks.Median;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Simulator;

/** A DEVStone model of one size. Width and depth are at least 1. */
public record DevStone(Topology topology, int width, int depth) {

  /**
   * What one run did and took.
   *
   * @param transitions the internal ones
   * @param seconds from the input event until every model is passive
   * @param flattenSeconds checking, flattening and initializing
   * @param heapBytes in use just before the input event, after a full collection
   */
  public record Run(
      int atomicModels,
      long transitions,
      double seconds,
      double buildSeconds,
      double flattenSeconds,
      long heapBytes) {

    /** The median of each figure on its own. */
    public static Run median(List<Run> runs) {
      return new Run(
          (int) Median.of(runs, Run::atomicModels),
          (long) Median.of(runs, Run::transitions),
          Median.of(runs, Run::seconds),
          Median.of(runs, Run::buildSeconds),
          Median.of(runs, Run::flattenSeconds),
          (long) Median.of(runs, Run::heapBytes));
    }
  }

  /** Builds the model anew, and gives one event to each of its inputs. */
  public Run run() {
    long began = System.nanoTime();
    Level model = Level.outermost(topology, width, depth);
    long built = System.nanoTime();
    Network network = new Network(model);
    try (Simulator simulator = Simulator.of(network).mostRounds(Integer.MAX_VALUE).start()) {
      long flattened = System.nanoTime();
      long heap = heapInUse();

      long started = System.nanoTime();
      simulator.inject(model.in, 0, 0);
      simulator.inject(model.secondIn, 0, 0);
      simulator.runUntil(Double.POSITIVE_INFINITY);
      long transitions = simulator.finish(simulator.time()).internalTransitions();
      long ended = System.nanoTime();
      return new Run(
          network.atomics().size(),
          transitions,
          (ended - started) / 1e9,
          (built - began) / 1e9,
          (flattened - built) / 1e9,
          heap);
    }
  }

  private static long heapInUse() {
    var memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }
}

package org.tactusrti.devs.partition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;

/**
 * A short sequential run that finds a model's costs. Their unit is the mean transition.
 *
 * @param transitions after how many it stops, since a model may never end; 0 chooses by the model's
 *     size
 * @param timed whether transitions are weighed by the time they take, which does not repeat; they
 *     are otherwise counted
 * @param messageCost how many transitions a message between partitions is worth, to each side
 */
public record Profile(long transitions, boolean timed, double messageCost) {
  private static final long LEAST_TRANSITIONS = 10_000;
  private static final long TRANSITIONS_PER_MODEL = 50;

  public Profile {
    if (transitions < 0) {
      throw new IllegalArgumentException("a profile cannot have " + transitions + " transitions");
    } else if (!(messageCost > 0 && messageCost < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the cost of a message is " + messageCost + "; it must be finite and above zero");
    }
  }

  /** Counts transitions and messages alike. */
  public Profile() {
    this(0, false, 1);
  }

  /**
   * Runs a model, no further than {@code until}. It is disposed of without being finished, and
   * serves for no other run.
   *
   * @throws ModelException if the model is at fault
   */
  public Costs run(Model root, long seed, double until) {
    return run(root, seed, until, System::nanoTime);
  }

  Costs run(Model root, long seed, double until, LongSupplier clock) {
    Network network = new Network(root);
    Costs costs = new Costs(network);
    List<Atomic> atomics = network.atomics();
    long[] counts = new long[atomics.size()];
    Map<Output<?>, long[]> sent = new LinkedHashMap<>();
    RoundTimes times = new RoundTimes(atomics.size());
    try (Simulator simulator = Simulator.of(network).seed(seed).start()) {
      for (Output<?> port : network.outputs().toList()) {
        long[] count = {0};
        sent.put(port, count);
        simulator.listen(port, (value, arrival) -> count[0]++);
      }
      long budget =
          transitions > 0
              ? transitions
              : Math.max(LEAST_TRANSITIONS, TRANSITIONS_PER_MODEL * atomics.size());
      while (budget > 0 && !simulator.next().isNever() && simulator.next().time() <= until) {
        long start = clock.getAsLong();
        simulator.output(simulator.next());
        List<Atomic> active = simulator.active();
        simulator.transition();
        long took = clock.getAsLong() - start;
        active.forEach(atomic -> counts[costs.rank(atomic)]++);
        budget -= active.size();
        if (timed) {
          times.add(active.stream().map(costs::rank).sorted().toList(), took);
        }
      }
    }
    double[] weights = times.weights();
    for (int rank = 0; rank < counts.length; rank++) {
      // A model that was idle in the profile may be active later, so it gets a cost too.
      costs.computation(atomics.get(rank), Math.max(1, counts[rank] * weights[rank]));
    }
    setCommunication(costs, sent);
    return costs;
  }

  private void setCommunication(Costs costs, Map<Output<?>, long[]> sent) {
    Map<Costs.Pair, Long> messages = new LinkedHashMap<>();
    sent.forEach(
        (port, count) -> {
          if (count[0] > 0) {
            for (Atomic receiver : costs.receivers(port)) {
              messages.merge(costs.pair((Atomic) port.model(), receiver), count[0], Long::sum);
            }
          }
        });
    messages.forEach(
        (pair, count) -> costs.communication(pair.one(), pair.other(), count * messageCost));
  }
}

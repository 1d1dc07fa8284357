package org.tactusrti.devs.partition;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Port;

/**
 * What the atomic models under one root compute, and what passes between them, in one unit. A
 * {@link Profile} finds them, or the user sets them.
 */
public final class Costs {

  /** Two models that talk, in the order of their paths. */
  public record Pair(Atomic one, Atomic other) {}

  private final Network network;
  private final Map<Atomic, Integer> ranks = new HashMap<>();
  private final Map<Model, Double> computation = new HashMap<>();
  private final Map<Pair, Double> communication = new LinkedHashMap<>();
  private final Set<Pair> coupled = new HashSet<>();

  /**
   * With no cost yet. The model serves for no run after this.
   *
   * @throws ModelException if its names or couplings are at fault
   */
  public Costs(Model root) {
    this(new Network(root));
  }

  /**
   * For a model that the caller has flattened.
   *
   * @hidden
   */
  public Costs(Network network) {
    this.network = network;
    network.atomics().forEach(atomic -> ranks.put(atomic, ranks.size()));
    network
        .outputs()
        .forEach(
            port -> receivers(port).forEach(to -> coupled.add(pair((Atomic) port.model(), to))));
  }

  /**
   * Sets the cost of an atomic model, or of each in a coupled one; the most specific wins.
   *
   * @throws ModelException if it is not above zero
   */
  public Costs computation(Model model, double cost) {
    requirePositive(model, "its cost", cost);
    computation.put(model, cost);
    return this;
  }

  /**
   * Sets what the messages between two models, both ways, cost each if they are apart.
   *
   * @throws ModelException if it is not above zero, or no coupling joins the two
   */
  public Costs communication(Atomic one, Atomic other, double cost) {
    requirePositive(one, "the cost of its messages", cost);
    Pair pair = pair(one, other);
    if (!coupled.contains(pair)) {
      throw new ModelException(
          one,
          one.equals(other)
              ? "its messages to itself never leave a partition; give them no cost"
              : "no coupling joins it to " + other + "; give the two no cost");
    }
    communication.put(pair, cost);
    return this;
  }

  private static void requirePositive(Model model, String what, double cost) {
    if (!(cost > 0 && cost < Double.POSITIVE_INFINITY)) {
      throw new ModelException(model, what + " is " + cost + "; it must be finite and above zero");
    }
  }

  Pair pair(Atomic one, Atomic other) {
    return rank(one) < rank(other) ? new Pair(one, other) : new Pair(other, one);
  }

  /** Its place in {@link Network#atomics}. */
  int rank(Atomic model) {
    Integer rank = ranks.get(model);
    if (rank == null) {
      throw new ModelException(model, "it is not in the model that these costs are of");
    }
    return rank;
  }

  /** The other atomic models that an output leads to, once for each way. */
  List<Atomic> receivers(Output<?> port) {
    return network.destinations(port).stream()
        .map(Port::model)
        .filter(model -> model instanceof Atomic && !model.equals(port.model()))
        .map(Atomic.class::cast)
        .toList();
  }

  Network network() {
    return network;
  }

  /**
   * The cost of each atomic model, in the order in which they were added.
   *
   * @throws ModelException if one has none
   */
  public Map<Atomic, Double> computation() {
    Map<Model, Double> inherited = new HashMap<>(computation);
    Map<Atomic, Double> costs = new LinkedHashMap<>();
    for (Model model : new NumberedHierarchy(network.root()).models) {
      Double cost = inherited.computeIfAbsent(model, unset -> inherited.get(unset.parent()));
      if (model instanceof Atomic atomic) {
        if (cost == null) {
          throw new ModelException(
              model, "it has no cost; give one to it, or to a coupled model around it");
        }
        costs.put(atomic, cost);
      }
    }
    return costs;
  }

  /** The cost of each pair that has one. */
  public Map<Pair, Double> communication() {
    return Collections.unmodifiableMap(communication);
  }
}

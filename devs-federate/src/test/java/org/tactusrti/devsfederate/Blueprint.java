package org.tactusrti.devsfederate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Port;

/**
 * A random hierarchical model, as plain data: a leaf if it has no parts. Every model has ports 0
 * and 1 each way. Ties, zero delays and cycles are common.
 */
record Blueprint(
    String path, List<Blueprint> parts, List<Wire> wires, boolean selects, double leastDelay) {

  /** A coupling between parts, by index; -1 is the model itself. */
  record Wire(int from, int fromPort, int to, int toPort) {}

  /** Their order as names differs from their order inside dotted paths. */
  private static final List<String> NAMES = List.of("a", "a-b", "a b", "B", "a1", "é");

  static Blueprint random(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    return coupled(random, "", 0, random.nextInt(3) == 0);
  }

  private static Blueprint coupled(Random random, String path, int depth, boolean delays) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<Blueprint> parts = new ArrayList<>();
    for (String name : names.subList(0, 2 + random.nextInt(3))) {
      String inner = path.isEmpty() ? name : path + "." + name;
      double delay = delays ? 0.5 * (1 + random.nextInt(2)) : random.nextInt(6) == 0 ? 0.1 : 0;
      parts.add(
          depth < 2 && random.nextInt(3) == 0
              ? coupled(random, inner, depth + 1, delays)
              : new Blueprint(inner, List.of(), List.of(), false, delay));
    }
    int size = parts.size();
    Set<Wire> wires = new LinkedHashSet<>();
    for (int port = 0; port < 2; port++) {
      wires.add(new Wire(-1, port, random.nextInt(size), random.nextInt(2)));
      wires.add(new Wire(random.nextInt(size), random.nextInt(2), -1, port));
    }
    for (int i = size + random.nextInt(2 * size); i > 0; i--) {
      wires.add(
          new Wire(
              random.nextInt(size), random.nextInt(2), random.nextInt(size), random.nextInt(2)));
    }
    return new Blueprint(path, parts, List.copyOf(wires), depth > 0 && random.nextInt(4) == 0, 0);
  }

  boolean isLeaf() {
    return parts.isEmpty();
  }

  /** What may be placed on its own: leaves, and whole models that use SELECT. */
  Stream<String> units() {
    return isLeaf() || selects ? Stream.of(path) : parts.stream().flatMap(Blueprint::units);
  }

  Model build() {
    return isLeaf() ? new Leaf(leastDelay) : new Branch(this);
  }

  private static final class Branch extends Coupled {
    Branch(Blueprint blueprint) {
      List.of(0, 1).forEach(port -> input("in" + port, Integer.class));
      List.of(0, 1).forEach(port -> output("out" + port, Integer.class));
      List<Model> parts =
          blueprint.parts.stream()
              .map(part -> add(part.path.substring(part.path.lastIndexOf('.') + 1), part.build()))
              .toList();
      for (Wire wire : blueprint.wires) {
        couple(
            wire.from < 0
                ? port(this, wire.fromPort)
                : port(parts.get(wire.from), 2 + wire.fromPort),
            wire.to < 0 ? port(this, 2 + wire.toPort) : port(parts.get(wire.to), wire.toPort));
      }
      if (blueprint.selects) {
        select(due -> due.get(due.size() - 1));
      }
    }

    @SuppressWarnings("unchecked")
    private static Port<Integer> port(Model model, int index) {
      return (Port<Integer>) model.ports().get(index);
    }
  }

  private static final class Leaf extends Atomic {
    private final List<Input<Integer>> in =
        List.of(input("in0", Integer.class), input("in1", Integer.class));
    private final List<Output<Integer>> out =
        List.of(output("out0", Integer.class), output("out1", Integer.class));
    private final double leastDelay;
    private Behaviour behaviour;

    Leaf(double leastDelay) {
      this.leastDelay = leastDelay;
      out.forEach(port -> port.withLeastDelay(leastDelay));
    }

    @Override
    protected void initialize() {
      behaviour = new Behaviour(random(), leastDelay);
      holdFor(behaviour.advance());
    }

    @Override
    protected void output() {
      behaviour
          .outputs()
          .forEach(sent -> out.get(sent.port()).sendAfter(sent.delay(), sent.value()));
    }

    @Override
    protected void internal() {
      holdFor(behaviour.internal());
    }

    @Override
    protected void external(double elapsed) {
      behaviour.external(elapsed, in.get(0).values(), in.get(1).values()).ifPresent(this::holdFor);
    }

    @Override
    protected void finish() {
      report("state", behaviour.state());
    }
  }
}

package org.tactusrti.devs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A hierarchy, checked and flattened: its atomic models, and where each output leads in the end.
 *
 * @hidden
 */
public final class Network {
  private final Model root;
  private final List<Atomic> atomics = new ArrayList<>();
  private boolean usesSelect;

  /**
   * Flattens a model.
   *
   * @throws ModelException if its names or couplings are at fault
   */
  public Network(Model root) {
    this.root = root;
    if (root.parent != null) {
      throw new ModelException(root, "it is a component; run the model at the top");
    }
    List<Coupled> coupleds = new ArrayList<>();
    Set<Port<?>> fed = new HashSet<>();
    // Not by recursion: hierarchies can be thousands deep.
    Deque<Model> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Model model = pending.pop();
      if (model.flattened) {
        throw new ModelException(model, "it has already been used in a run; make a new one");
      }
      model.flattened = true;
      StructureChecks.check(model);
      if (model instanceof Coupled coupled) {
        coupleds.add(coupled);
        link(coupled, fed);
        coupled.components().stream()
            .sorted(Comparator.comparing(Model::name).reversed())
            .forEach(pending::push);
      } else if (model instanceof Atomic atomic) {
        atomic.rank = atomics.size();
        atomics.add(atomic);
      }
    }
    coupleds.forEach(coupled -> StructureChecks.checkContinued(coupled, fed));
  }

  private void link(Coupled coupled, Set<Port<?>> fed) {
    usesSelect |= coupled.usesSelect();
    for (Coupled.Coupling coupling : coupled.couplings) {
      Port<?> from = coupling.from();
      if (from.onward == null) {
        from.onward = new ArrayList<>(1);
      }
      from.onward.add(coupling.to());
      if (coupling.to() instanceof Output) {
        fed.add(coupling.to());
      }
    }
  }

  public Model root() {
    return root;
  }

  /** In the order of their paths. */
  public List<Atomic> atomics() {
    return Collections.unmodifiableList(atomics);
  }

  boolean holds(Atomic model) {
    return model.rank < atomics.size() && atomics.get(model.rank).equals(model);
  }

  boolean usesSelect() {
    return usesSelect;
  }

  /** The outputs of all atomic models, in an order that is the same for equal hierarchies. */
  public Stream<Output<?>> outputs() {
    return atomics.stream()
        .flatMap(atomic -> Stream.of(atomic.ports))
        .filter(Output.class::isInstance)
        .map(port -> (Output<?>) port);
  }

  /**
   * Where a value on an atomic output or on the root's input ends up: at atomic inputs and at the
   * root's outputs, once for each way that leads there.
   */
  public List<Port<?>> destinations(Port<?> source) {
    if (source.model.equals(root) && root instanceof Atomic) {
      return List.of(source);
    }
    List<Port<?>> found = new ArrayList<>(1);
    Deque<Port<?>> pending = new ArrayDeque<>(source.onward == null ? List.of() : source.onward);
    while (!pending.isEmpty()) {
      Port<?> port = pending.pop();
      if (port.model instanceof Atomic || port.model.equals(root)) {
        found.add(port);
      } else if (port.onward != null) {
        pending.addAll(port.onward);
      }
    }
    return found;
  }
}

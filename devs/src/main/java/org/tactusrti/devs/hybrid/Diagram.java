package org.tactusrti.devs.hybrid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Port;

/**
 * The blocks of one hybrid model, flattened and checked, and the instant that their signals show.
 */
final class Diagram {
  final List<State> states = new ArrayList<>();
  final List<Crossing<?>> crossings = new ArrayList<>();
  final List<Sampler<?>> samplers = new ArrayList<>();

  private final Model model;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Continuous> equations = new ArrayList<>();
  private @Nullable External external;

  private double time;
  private double[] values = {};

  /**
   * This is set only while rates are being computed, and the next only while input is being
   * received.
   */
  private double @Nullable [] rates;

  private boolean receiving;
  private @Nullable Inlet holding;

  Diagram(Model model, NamedComponents parts) {
    this.model = model;
    parts.forEach(this::take);
    for (Continuous block : equations) {
      block.inlets.forEach(Inlet::source);
      if (external != null
          && !block.equals(external)
          && (block instanceof External || !block.states.isEmpty())) {
        throw new IllegalStateException(
            external
                + " has an engine of its own, which cannot solve "
                + block
                + " too; put them in two hybrid models, joined by events");
      }
    }
  }

  private void take(String path, Block block) {
    if (block.diagram != null) {
      throw new IllegalStateException(path + " has already been added, as " + block);
    }
    block.path = path;
    block.diagram = this;
    blocks.add(block);
    Port<?> port = block.port();
    if (port != null && !port.model().equals(model)) {
      throw new IllegalStateException(
          path + " converts " + port + ", which is another model's port");
    }
    if (block instanceof Crossing<?> crossing) {
      crossings.add(crossing);
    } else if (block instanceof Sampler<?> sampler) {
      samplers.add(sampler);
    } else if (block instanceof Continuous continuous) {
      equations.add(continuous);
      if (continuous instanceof External solved) {
        external = solved;
      }
      for (State state : continuous.states) {
        state.index = states.size();
        states.add(state);
      }
      continuous.parts.forEach((name, part) -> take(path + "." + name, part));
    }
  }

  Engine startEngine(Integrator integrator, Accuracy accuracy) {
    return external == null
        ? new JavaEngine(this, integrator, accuracy)
        : external.engine.start(accuracy);
  }

  /** How many values a point has: states and outputs. */
  int size() {
    return states.size() + (external == null ? 0 : external.outputs.size());
  }

  String nameOf(int index) {
    return index < states.size()
        ? states.get(index).toString()
        : external + "." + requireNonNull(external).outputs.get(index - states.size());
  }

  Point initial() {
    double[] initial = new double[size()];
    for (State state : states) {
      initial[state.index] = finite("the initial value of ", state, state.initial);
    }
    return new Point(0, initial, new double[size()]);
  }

  void show(Point point) {
    time = point.time();
    values = point.values();
  }

  /** Lets the converters take their events, and returns the point as they leave it. */
  Point receive(Point before) {
    Point after = new Point(before.time(), before.values().clone(), before.rates());
    show(after);
    receiving = true;
    blocks.forEach(Block::receive);
    receiving = false;
    return after;
  }

  /** What an external model is to hold until the next event. */
  double[] inputs() {
    List<Inlet> inlets = external == null ? List.of() : external.inlets;
    double[] inputs = new double[inlets.size()];
    for (int i = 0; i < inputs.length; i++) {
      Inlet inlet = inlets.get(i);
      holding = inlet;
      inputs[i] = finite("inlet ", inlet, inlet.value());
    }
    holding = null;
    return inputs;
  }

  void derive(double at, double[] state, double[] derivative) {
    time = at;
    values = state;
    for (State each : states) {
      if (!Double.isFinite(state[each.index])) {
        throw new IllegalStateException(
            "the solution diverges: " + each + " is " + state[each.index]);
      }
    }
    Arrays.fill(derivative, Double.NaN);
    rates = derivative;
    try {
      equations.forEach(Continuous::rates);
    } finally {
      rates = null;
    }
    for (State each : states) {
      if (Double.isNaN(derivative[each.index])) {
        throw new IllegalStateException("rates() does not set the rate of " + each);
      }
    }
  }

  double time() {
    requireNotHolding();
    return time;
  }

  double value(int index) {
    requireNotHolding();
    return values[index];
  }

  private void requireNotHolding() {
    if (holding != null) {
      throw new IllegalStateException(
          "inlet "
              + holding
              + " depends on a state or on time, but an engine's inputs change only at events;"
              + " feed it from a Hold");
    }
  }

  void rate(State state, double rate) {
    if (rates == null) {
      throw new IllegalStateException("the rate of " + state + " can be set only in rates()");
    }
    if (Double.isInfinite(rate)) {
      throw new IllegalStateException(
          "the solution diverges: the rate of " + state + " is " + rate);
    }
    rates[state.index] = finite("the rate of ", state, rate);
  }

  void set(State state, double value) {
    if (!receiving) {
      throw new IllegalStateException(state + " can be set only by a Jump");
    }
    values[state.index] = finite("the new value of ", state, value);
  }

  private static double finite(String role, Object subject, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(role + subject + " is " + value);
    }
    return value;
  }
}

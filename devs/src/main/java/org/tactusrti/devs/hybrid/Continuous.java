package org.tactusrti.devs.hybrid;

import java.util.ArrayList;
import java.util.List;

/**
 * A continuous atomic model: states, analog inputs, and the equations that give the states' rates.
 * Its outputs are its states, and any {@link Signal} that it makes of them.
 */
public abstract non-sealed class Continuous extends Block {
  final List<State> states = new ArrayList<>();
  final List<Inlet> inlets = new ArrayList<>();
  final NamedComponents parts = new NamedComponents();

  protected Continuous() {}

  /**
   * Sets the {@link State#rate} of each state. The solver tries instants out of order, so this must
   * depend only on signals and constants, and change nothing else.
   */
  protected void rates() {}

  /** Declares a state, with its value at time 0. */
  protected final State state(String name, double initial) {
    if (states.stream().anyMatch(state -> state.name.equals(name))) {
      throw new IllegalArgumentException("two states are named " + name);
    }
    State state = new State(this, NamedComponents.checked(name), initial);
    states.add(state);
    return state;
  }

  /**
   * Declares an analog input, which must be {@linkplain Inlet#connect connected} before the run.
   */
  protected final Inlet inlet(String name) {
    Inlet inlet = new Inlet(this, NamedComponents.checked(name));
    inlets.add(inlet);
    return inlet;
  }

  /** Adds a component, and returns it. */
  protected final <B extends Block> B add(String name, B component) {
    return parts.add(name, component);
  }

  /** The time of the instant under consideration. */
  protected final double time() {
    return diagram().time();
  }
}

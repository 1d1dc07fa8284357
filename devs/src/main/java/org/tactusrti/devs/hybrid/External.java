package org.tactusrti.devs.hybrid;

import java.util.ArrayList;
import java.util.List;

/**
 * A continuous model whose equations live in an engine, such as MATLAB. The engine knows states,
 * inlets and outputs by the order in which they are declared. Its inlets change only at events, and
 * it is the only model with states in its {@link Hybrid}.
 */
public abstract class External extends Continuous {
  final Engine.Starter engine;
  final List<String> outputs = new ArrayList<>();

  protected External(Engine.Starter engine) {
    this.engine = engine;
  }

  /** A signal that the engine gives beside the states. */
  protected final Signal output(String name) {
    int index = outputs.size();
    outputs.add(NamedComponents.checked(name));
    return () -> diagram().value(states.size() + index);
  }

  @Override
  protected final void rates() {}
}

package org.tactusrti.devs.hybrid;

import java.util.function.ToDoubleFunction;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Port;

/** An E/A converter: a signal that keeps the level which the last event gave it. */
public final class Hold<T> extends Block implements Signal {
  private final Input<T> port;
  private final ToDoubleFunction<? super T> conversion;
  private double level;

  /**
   * Holds what a port brings.
   *
   * @param initial the level until the first event
   * @param conversion gives the level of an event
   */
  public Hold(Input<T> port, double initial, ToDoubleFunction<? super T> conversion) {
    if (!Double.isFinite(initial)) {
      throw new IllegalArgumentException(
          "the initial level of a hold must be finite, not " + initial);
    }
    this.port = port;
    this.level = initial;
    this.conversion = conversion;
  }

  @Override
  Port<?> port() {
    return port;
  }

  @Override
  void receive() {
    for (T event : port) {
      level = conversion.applyAsDouble(event);
      if (!Double.isFinite(level)) {
        throw new IllegalArgumentException(this + " converts " + event + " to " + level);
      }
    }
  }

  @Override
  public double value() {
    // This throws if the block was never added to a model, where it would keep its initial level
    // unnoticed.
    var unused = diagram();
    return level;
  }
}

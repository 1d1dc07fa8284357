package org.tactusrti.devs;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An output port. An atomic model sends on it from {@link Atomic#output()}. */
public final class Output<T> extends Port<T> {
  static final Input<?>[] NO_TARGETS = {};

  private double leastDelay;

  /** The atomic inputs that it leads to; in a simulator of a part, those of that part. */
  Input<?>[] targets = NO_TARGETS;

  /** Those outside the simulator who hear of each value. */
  @Nullable List<Simulator.Listener<Object>> listeners;

  Output(Model model, String name, Type type) {
    super(model, name, type);
  }

  /**
   * Declares that every value takes at least this long to arrive, and so is sent with {@link
   * #sendAfter}. Between federates that is lookahead, which lets them run side by side.
   */
  public Output<T> withLeastDelay(double delay) {
    if (model.flattened) {
      throw new IllegalStateException(
          "the least delay of " + this + " cannot change once the run has begun");
    }
    leastDelay = delay;
    return this;
  }

  /** What {@link #withLeastDelay} has declared; 0 by default. */
  public double leastDelay() {
    return leastDelay;
  }

  /** Sends a value that arrives in this very round. */
  public void send(T value) {
    sendAfter(0, value);
  }

  /** Sends a value that arrives {@code delay} from now, whatever its sender does meanwhile. */
  public void sendAfter(double delay, T value) {
    if (!(model instanceof Atomic atomic) || atomic.kernel == null) {
      throw new IllegalStateException(
          "only a running atomic model can send, and " + this + " is not the port of one");
    }
    requireNonNull(value, "a value that is sent cannot be null");
    if (!(delay >= leastDelay && delay < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "port " + name() + " takes a finite delay of at least " + leastDelay + ", not " + delay);
    }
    atomic.kernel.send(atomic, this, value, delay);
  }
}

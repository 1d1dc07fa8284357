package org.tactusrti.devs;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An atomic or coupled model. An instance has one place in one hierarchy, and serves for one run.
 */
public abstract sealed class Model permits Atomic, Coupled {
  private static final Port<?>[] NO_PORTS = {};

  /**
   * Orders paths name by name, so that the models inside one coupled model stay together.
   *
   * @hidden
   */
  public static final Comparator<String> PATH_ORDER =
      (one, other) -> Arrays.compare(one.split("\\.", -1), other.split("\\.", -1));

  @Nullable String name;
  @Nullable Coupled parent;
  Port<?>[] ports = NO_PORTS;

  /** Whether a {@link Network} has taken it in. */
  boolean flattened;

  Model() {}

  /** Declares an input port. A name has no dots, and is unique among the ports of this model. */
  protected final <T> Input<T> input(String portName, Class<T> type) {
    return declare(new Input<>(this, portName, type));
  }

  /** An input of a generic type: {@code input("batch", new TypeOf<List<Job>>() {})}. */
  protected final <T> Input<T> input(String portName, TypeOf<T> type) {
    return declare(new Input<>(this, portName, type.type()));
  }

  /** Declares an output port, named as an input is. */
  protected final <T> Output<T> output(String portName, Class<T> type) {
    return declare(new Output<>(this, portName, type));
  }

  /** An output of a generic type. */
  protected final <T> Output<T> output(String portName, TypeOf<T> type) {
    return declare(new Output<>(this, portName, type.type()));
  }

  /** Flattening has read the structure, and would never see a change. */
  final void requireUnflattened(String what) {
    if (flattened) {
      throw new IllegalStateException(
          "the " + what + " of " + this + " cannot change once the run has begun");
    }
  }

  private <P extends Port<?>> P declare(P port) {
    requireUnflattened("ports");
    ports = Arrays.copyOf(ports, ports.length + 1);
    ports[ports.length - 1] = port;
    return port;
  }

  /** In the order they were declared. */
  public final List<Port<?>> ports() {
    return List.of(ports);
  }

  /** Its name in its parent; the root is named after its class. */
  public final String name() {
    if (name != null) {
      return name;
    }
    return getClass().isAnonymousClass() ? "root" : getClass().getSimpleName();
  }

  /** Null for the root. */
  public final @Nullable Coupled parent() {
    return parent;
  }

  /** The names from just below the root down to this model, with dots between them. */
  public final String path() {
    Deque<String> names = new ArrayDeque<>(List.of(name()));
    for (Model above = parent; above != null && above.parent != null; above = above.parent) {
      names.addFirst(above.name());
    }
    return String.join(".", names);
  }

  /** A model is one place in a hierarchy, whatever its state. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return super.equals(other);
  }

  @Override
  public final int hashCode() {
    return super.hashCode();
  }

  @Override
  public String toString() {
    return path();
  }
}

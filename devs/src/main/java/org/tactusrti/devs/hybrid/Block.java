package org.tactusrti.devs.hybrid;

import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Port;

/** A component of a {@link Hybrid}: a continuous model or a converter. */
public abstract sealed class Block permits Continuous, Crossing, Hold, Jump, Sampler {
  @Nullable String path;
  @Nullable Diagram diagram;

  Block() {}

  /** The DEVS port that it converts from or to. */
  @Nullable Port<?> port() {
    return null;
  }

  /** Takes the events that have come. */
  void receive() {}

  final Diagram diagram() {
    if (diagram == null) {
      throw new IllegalStateException(
          "a "
              + getClass().getName()
              + " is read, but is not part of a running hybrid model; add() it to one");
    }
    return diagram;
  }

  /** Its path within the hybrid model. */
  @Override
  public final String toString() {
    return path == null ? getClass().getSimpleName() : path;
  }
}

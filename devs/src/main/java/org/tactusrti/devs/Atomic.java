package org.tactusrti.devs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An atomic model: state in fields, and the functions of Parallel DEVS as methods. The time advance
 * is set, in a transition, by {@link #holdFor}, {@link #holdUntil} or {@link #passivate}.
 */
public abstract non-sealed class Atomic extends Model {
  @Unsaved @Nullable Kernel kernel;

  /** Its place among all atomic models, by path. */
  @Unsaved int rank;

  double lastTime;
  double nextTime = Double.POSITIVE_INFINITY;
  @Unsaved int calendarIndex = -1;

  /** Whether it has a part in the present round, and whether that is to fire. */
  @Unsaved boolean active;

  @Unsaved boolean firing;

  @Unsaved boolean hasInput;

  /** Whether any of its output ports has a listener. */
  @Unsaved boolean hasListener;

  private @Nullable Map<String, RandomStream> streams;

  protected Atomic() {}

  /**
   * Called at time 0. A model that sets no time advance here, or in its constructor, is passive.
   */
  protected void initialize() {}

  /**
   * For a kind of model that has work of its own to finish before each {@link #output()}.
   *
   * @hidden
   */
  protected void beforeOutput() {}

  /** Sends on output ports, just before {@link #internal}. It should not change the state. */
  protected void output() {}

  /** The time advance has run out. Unless this sets another, the model becomes passive. */
  protected void internal() {}

  /**
   * Input has come. Unless this sets a time advance, the next internal event stays where it was.
   *
   * @param elapsed the time since its last transition
   */
  protected void external(double elapsed) {}

  /** Both at once: by default the internal transition, then the external one. */
  protected void confluent() {
    internal();
    external(0);
  }

  /**
   * Called when the run has ended well, with {@link #now} at its end: the place to {@link #report}.
   */
  protected void finish() {}

  /** Called last, however the run ended: the place to release threads and files. */
  protected void dispose() {}

  /** The time of the present round; 0 before the run. */
  protected final double now() {
    return kernel == null ? 0 : kernel.time();
  }

  /** The time left until the next internal event. */
  protected final double remaining() {
    return nextTime - now();
  }

  /**
   * Has the next internal event come this long from now. Zero means in the next round, and infinity
   * never.
   */
  protected final void holdFor(double duration) {
    if (!(duration >= 0)) {
      refuse("the time advance is " + duration + "; it must be zero or more");
    } else {
      schedule(now() + duration);
    }
  }

  /** Has the next internal event come at exactly this time. */
  protected final void holdUntil(double time) {
    if (!(time >= now())) {
      refuse("cannot hold until " + time + ", which is not now or later");
    } else {
      schedule(time);
    }
  }

  /** Has no internal event come, until a later transition sets one. */
  protected final void passivate() {
    schedule(Double.POSITIVE_INFINITY);
  }

  private void schedule(double time) {
    if (kernel != null) {
      kernel.requireTransition(this);
    }
    nextTime = time;
  }

  /** In a constructor the model has no path yet, so the fault is kept for the start of the run. */
  private void refuse(String why) {
    if (kernel != null) {
      throw new IllegalArgumentException(why);
    }
    nextTime = Double.NaN;
  }

  /** This model's own random stream, which depends only on the run's seed and the model's path. */
  protected final RandomStream random() {
    return random("");
  }

  /** One of several streams, so that drawing more for one purpose changes no other. */
  protected final RandomStream random(String purpose) {
    long seed = running().seed();
    if (streams == null) {
      streams = new LinkedHashMap<>(2);
    }
    return streams.computeIfAbsent(
        purpose, first -> new RandomStream(seed, path() + "/" + purpose));
  }

  /** Gives the run a result, under this model's path and this name. */
  protected final void report(String result, double value) {
    running().report(path() + "." + result, value);
  }

  private Kernel running() {
    if (kernel == null) {
      throw new IllegalStateException(
          getClass().getName()
              + " is not running yet; do this in initialize(), not in a constructor");
    }
    return kernel;
  }
}

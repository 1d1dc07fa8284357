package org.tactusrti.devs;

import org.jspecify.annotations.Nullable;

/** A fault in a model's structure or behaviour. The message starts with the model's path. */
public final class ModelException extends RuntimeException {
  private final String path;

  /**
   * A fault that is found outside a run.
   *
   * @hidden
   */
  public ModelException(Model model, String fault) {
    super("model " + model.path() + ": " + fault);
    this.path = model.path();
  }

  /**
   * A fault at this time of a run.
   *
   * @hidden
   */
  public ModelException(Model model, double time, String fault, @Nullable Throwable cause) {
    super("model " + model.path() + " at time " + time + ": " + fault, cause);
    this.path = model.path();
  }

  /** That of the model at fault. */
  public String path() {
    return path;
  }

  /**
   * Whether a cause is a plain refusal, whose message says all without the name of its class.
   *
   * @hidden
   */
  public static boolean isRefusal(Throwable cause) {
    return cause.getClass() == IllegalArgumentException.class
        || cause.getClass() == IllegalStateException.class;
  }
}

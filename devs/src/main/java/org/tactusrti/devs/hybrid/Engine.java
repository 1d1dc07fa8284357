package org.tactusrti.devs.hybrid;

/**
 * Solves one model's differential equations. It keeps nothing between calls that changes a result,
 * so going back in time is only a matter of asking again.
 */
public interface Engine extends AutoCloseable {
  /** Starts an engine when a run begins, and only in the process where its model runs. */
  @FunctionalInterface
  interface Starter {
    /**
     * Starts one.
     *
     * @throws IllegalStateException with the reason, if it cannot start
     */
    Engine start(Accuracy accuracy);
  }

  /**
   * Solves from {@code from} towards {@code to}, with the inputs held. It should stop after some
   * hundred steps: the rest is asked for if the run gets there.
   *
   * <p>The run may never get to where the equations fail, so that is {@linkplain Trajectory#failure
   * told}, not thrown.
   *
   * @throws IllegalStateException with the reason, if the engine itself is lost
   */
  Trajectory integrate(double from, double to, double[] state, double[] inputs);

  /** Called once, however the run ended. */
  @Override
  default void close() {}
}

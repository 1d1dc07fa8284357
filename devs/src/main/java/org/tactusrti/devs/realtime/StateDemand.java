package org.tactusrti.devs.realtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one state asks of the workers, in nanoseconds of wall time.
 *
 * @param activity null if the state has none, in which case it has no pieces
 * @param least the lowest cost of a piece, and {@code most} the highest
 * @param then the states that can follow a timeout, by number; {@code onInput} has those that can
 *     follow an input
 */
record StateDemand(
    String model,
    String state,
    @Nullable String activity,
    long min,
    long max,
    int pieces,
    long least,
    long most,
    List<Integer> then,
    List<Integer> onInput) {
  boolean isPassive() {
    return min == TimeScale.NEVER;
  }

  double total() {
    return (double) pieces * most;
  }

  /**
   * If this state has the named activity, the same state with each piece cut into so many parts,
   * each with its own margin.
   */
  StateDemand split(String which, int parts, long margin) {
    return !which.equals(activity)
        ? this
        : new StateDemand(
            model,
            state,
            activity,
            min,
            max,
            pieces * parts,
            least / parts,
            (most - margin + parts - 1) / parts + margin,
            then,
            onInput);
  }

  @Override
  public String toString() {
    return model + ":" + state;
  }
}

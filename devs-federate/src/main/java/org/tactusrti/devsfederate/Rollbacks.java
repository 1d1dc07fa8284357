package org.tactusrti.devsfederate;

/**
 * What optimism has cost. Unlike the trace, it differs from run to run.
 *
 * @param count how often a federate went back
 * @param rounds how many were undone
 * @param retractions the messages taken back
 * @param cascades those of them taken back because an input had been
 */
public record Rollbacks(long count, long rounds, long retractions, long cascades) {
  /**
   * Those of a conservative run.
   *
   * @hidden
   */
  public static final Rollbacks NONE = new Rollbacks(0, 0, 0, 0);

  Rollbacks plus(Rollbacks other) {
    return new Rollbacks(
        count + other.count,
        rounds + other.rounds,
        retractions + other.retractions,
        cascades + other.cascades);
  }
}

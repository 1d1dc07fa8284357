package org.tactusrti.testkit;

/** Callbacks as {@link Actor#callbacks} gives them. */
public final class Heard {
  private Heard() {}

  /** A {@code Call} or {@code Rumour} with this text, received in timestamp order. */
  public static String received(String text, double stamp) {
    return "receive " + text + " at " + number(stamp);
  }

  /** The same, sent in timestamp order but received in receive order. */
  public static String receivedAtOnce(String text, double stamp) {
    return received(text, stamp) + ", received in receive order";
  }

  /** The callback {@code timeAdvanceGrant}. */
  public static String granted(double time) {
    return "timeAdvanceGrant " + number(time);
  }

  /** The callback {@code timeRegulationEnabled}. */
  public static String regulating(double time) {
    return "timeRegulationEnabled " + number(time);
  }

  /** The callback {@code timeConstrainedEnabled}. */
  public static String constrained(double time) {
    return "timeConstrainedEnabled " + number(time);
  }

  /** The callback {@code requestRetraction}. */
  public static String retractionRequested() {
    return "requestRetraction";
  }

  /**
   * A number as a transcript shows it.
   *
   * @hidden
   */
  public static String number(double value) {
    return value == Math.rint(value) && value < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}

package org.tactusrti.devs.realtime;

/** The seconds of wall time that one piece of an activity takes. */
public record Cost(double least, double most) {
  public Cost {
    if (!(least >= 0 && least <= most && most < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "a cost from " + least + " to " + most + " is not finite, ascending and zero or more");
    }
  }

  /** The range that covers both. */
  Cost or(Cost other) {
    return new Cost(Math.min(least, other.least), Math.max(most, other.most));
  }
}

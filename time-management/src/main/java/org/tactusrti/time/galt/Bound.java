package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;

/**
 * The earliest timestamp that a message may still have; an open bound excludes the time itself.
 * Bounds are ordered by how much they rule out.
 *
 * @param time where the bound lies
 * @param open whether {@code time} itself is ruled out
 */
public record Bound<T extends LogicalTime<T, ?>>(T time, boolean open)
    implements Comparable<Bound<T>> {

  /** The bound that admits {@code time} and later. */
  public static <T extends LogicalTime<T, ?>> Bound<T> at(T time) {
    return new Bound<>(time, false);
  }

  /** The bound that admits only what is later than {@code time}. */
  public static <T extends LogicalTime<T, ?>> Bound<T> above(T time) {
    return new Bound<>(time, true);
  }

  /** Whether no message stamped {@code t} or earlier can still come. */
  public boolean isPast(T t) {
    int order = time.compareTo(t);
    return order > 0 || (order == 0 && open);
  }

  /**
   * Holds a sender to this bound, as one that it has promised.
   *
   * @throws IllegalArgumentException if the bound rules out {@code stamp}
   */
  public void requireKept(T stamp) {
    if (isPast(stamp)) {
      throw new IllegalArgumentException(
          "timestamp "
              + stamp
              + " breaks its sender's promise to send nothing "
              + (open ? "up to " : "below ")
              + time);
    }
  }

  /** Whether this bound rules out all that {@code other} does. */
  public boolean reaches(Bound<T> other) {
    return compareTo(other) >= 0;
  }

  /** Whichever of the two rules out less. */
  public Bound<T> min(Bound<T> other) {
    return compareTo(other) >= 0 ? other : this;
  }

  /** Whichever of the two rules out more. */
  public Bound<T> max(Bound<T> other) {
    return compareTo(other) >= 0 ? this : other;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // It only saves the comparison.
  public int compareTo(Bound<T> other) {
    int order = time == other.time ? 0 : time.compareTo(other.time);
    return order != 0 || open == other.open ? order : open ? 1 : -1;
  }

  @Override
  public String toString() {
    return (open ? "above " : "") + time;
  }
}

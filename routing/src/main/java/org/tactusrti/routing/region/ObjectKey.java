package org.tactusrti.routing.region;

import org.jspecify.annotations.Nullable;

/**
 * An object instance's handle as the key of a hash map. Both halves of a handle are small numbers,
 * so the hash code of a {@code Long} would be the same for many handles.
 */
public record ObjectKey(long value) {
  /** 2^64 divided by the golden ratio, whose multiples spread evenly. */
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectKey that && value == that.value;
  }

  @Override
  public int hashCode() {
    return (int) ((value * MULTIPLIER) >>> Integer.SIZE);
  }
}

package org.tactusrti.routing.region;

import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.HandleHash;

/**
 * An object instance's handle as the key of a hash map. Both halves of a handle are small numbers,
 * so the hash code of a {@code Long} would be the same for many handles.
 */
public record ObjectKey(long value) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectKey that && value == that.value;
  }

  @Override
  public int hashCode() {
    return HandleHash.of(value);
  }
}

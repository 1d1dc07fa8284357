package org.tactusrti.lrccore.service;

import org.jspecify.annotations.Nullable;

/** The update rate that a subscription names. The name is null if the federate has passed null. */
public record RateName(@Nullable String name) {
  @Override
  public String toString() {
    return String.valueOf(name);
  }
}

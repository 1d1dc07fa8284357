package org.tactusrti.lrccore.service;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The call for which the core is running, so that a service deep within it can make it wait. */
public final class CurrentCall {
  private @Nullable ServiceCall call;

  public ServiceCall get() {
    return requireNonNull(call);
  }

  /** Whether the core is running for a call that may wait, and not for the arrival of a frame. */
  public boolean mayWait() {
    return call != null && call.mayWait;
  }

  /** Gives the call that was current before. */
  public @Nullable ServiceCall replace(@Nullable ServiceCall next) {
    ServiceCall last = call;
    call = next;
    return last;
  }
}

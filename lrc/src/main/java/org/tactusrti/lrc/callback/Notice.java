package org.tactusrti.lrc.callback;

import org.jspecify.annotations.Nullable;

/**
 * A callback that waits its turn. What it means for the LRC's state happens only when it is taken,
 * so that the state is always the one that the federate has been told.
 */
@FunctionalInterface
public interface Notice {

  /** The callback, or null if there is no longer anything to tell. */
  @Nullable Callback take();
}

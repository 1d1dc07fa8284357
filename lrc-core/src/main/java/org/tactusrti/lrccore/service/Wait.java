package org.tactusrti.lrccore.service;

import java.util.function.BooleanSupplier;

/**
 * What a call waits for. The core never waits itself: its adapter does, and then resumes the call.
 */
public abstract class Wait implements BooleanSupplier {
  /** What an interrupt of the calling thread does to a wait. */
  public enum Interrupt {
    /** Nothing, because the other end is bound to answer and the state depends on the answer. */
    IGNORED,
    /**
     * The wait goes on for one more second at most. So a thread whose flag is set is served like
     * any other while the other end answers promptly.
     */
    AFTER_GRACE,
    AT_ONCE
  }

  public final Interrupt interrupt;

  protected Wait(Interrupt interrupt) {
    this.interrupt = interrupt;
  }

  /** Whether the wait is over. */
  @Override
  public abstract boolean getAsBoolean();

  /** After how many nanoseconds the call is to be resumed even if the wait is not over. */
  public long nanos() {
    return Long.MAX_VALUE;
  }

  /** Goes on with the call, which may fail, end or wait again. */
  public abstract void resume(ServiceCall call);
}

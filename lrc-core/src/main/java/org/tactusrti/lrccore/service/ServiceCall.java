package org.tactusrti.lrccore.service;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One call of a service, from its submission to its reply.
 *
 * <p>A service waits in one of two ways. One that has acted goes on where its {@link Wait} says.
 * One that has changed nothing yet is suspended, and runs again from the start after the wait. All
 * its checks are then made anew, because other calls and callbacks may have run in between.
 */
public abstract class ServiceCall {
  /** What a call does only once, however often it starts again. */
  public enum Step {
    CATCH_UP,
    RESERVE_MEMORY,
    ASK_FOR_MEMORY,
    AWAIT_LEASE,
    AWAIT_ACKNOWLEDGEMENT,
    AWAIT_CREDIT
  }

  /** Unwinds a service that is to start again. It carries no stack trace. */
  public static final class Suspension extends RuntimeException {
    private Suspension() {
      super(null, null, false, false);
    }
  }

  public final boolean fromCallback;

  /** False for a service that the RTI calls for a federate, on the arrival of a frame. */
  public final boolean mayWait;

  /** Whether the calling thread was interrupted when the adapter last resumed the call. */
  public boolean interrupted;

  protected @Nullable Wait wait;
  protected boolean mustStart = true;
  private @Nullable Set<Step> stepsDone;
  private @Nullable List<Runnable> cleanUps;

  protected ServiceCall(boolean fromCallback, boolean mayWait) {
    this.fromCallback = fromCallback;
    this.mayWait = mayWait;
  }

  /** What the call waits for; null once it has ended. */
  public final @Nullable Wait waitsFor() {
    return wait;
  }

  /** Lets the call wait, once the code that is running for it has returned. */
  public final void await(Wait next) {
    wait = next;
  }

  /** Gives what the service must throw so that it starts again after the wait. */
  public final Suspension suspend(Wait next) {
    wait = next;
    mustStart = true;
    return new Suspension();
  }

  /** Notes a step, and says whether this is the first time. */
  public final boolean isFirst(Step step) {
    if (stepsDone == null) {
      stepsDone = new HashSet<>();
    }
    return stepsDone.add(step);
  }

  /** Runs an action when the call ends, whether it succeeds or fails. */
  public final void atEnd(Runnable cleanUp) {
    if (cleanUps == null) {
      cleanUps = new ArrayList<>(1);
    }
    cleanUps.add(cleanUp);
  }

  protected final void cleanUp() {
    if (cleanUps != null) {
      for (Runnable cleanUp : cleanUps) {
        cleanUp.run();
      }
    }
  }
}

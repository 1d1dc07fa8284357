package org.tactusrti.devs.worldview;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.ModelException;

/** A process from its first statement to its last. */
final class LiveProcess {
  /** How often a process may catch the end of the run and wait again before it is given up. */
  private static final int MOST_UNWINDINGS = 1000;

  /** Unwinds a process. It is an Error so that {@code catch (Exception e)} lets it by. */
  private static final class RunEnded extends Error {
    RunEnded() {
      super("the run has ended", null, false, false);
    }
  }

  final Coroutine coroutine;

  /** The facilities of which it has a server. */
  final List<Facility> held = new ArrayList<>(0);

  int priority;

  private final String name;
  private final long number;
  private boolean ended;
  private boolean unwinding;
  private int unwindings;
  private @Nullable Throwable failure;

  LiveProcess(String name, long number, int priority, Coroutine coroutine) {
    this.name = name;
    this.number = number;
    this.priority = priority;
    this.coroutine = coroutine;
  }

  void begin(Runnable body) {
    coroutine.begin(
        () -> {
          try {
            body.run();
          } catch (Throwable e) {
            failure = e;
          }
          ended = true;
        });
  }

  /** Called by the process itself, which goes on when it is next resumed. */
  void suspend() {
    if (!unwinding || ++unwindings > MOST_UNWINDINGS) {
      coroutine.suspend();
    }
    if (unwinding) {
      throw new RunEnded();
    }
  }

  /** Runs its finally blocks. What they throw is dropped: the run's outcome is already settled. */
  void unwind() {
    unwinding = true;
    coroutine.resume();
  }

  boolean hasEnded() {
    return ended;
  }

  /** Throws, on the simulator's thread, what went wrong on the process's own. */
  void requireCleanEnd() {
    if (failure != null) {
      throw new IllegalStateException(
          this + ": " + (ModelException.isRefusal(failure) ? failure.getMessage() : failure),
          failure);
    }
    if (!held.isEmpty()) {
      throw new IllegalStateException(
          this + " ended while it held " + held.get(0) + "; release it first");
    }
  }

  @Override
  public String toString() {
    return "process " + name + "#" + number;
  }
}

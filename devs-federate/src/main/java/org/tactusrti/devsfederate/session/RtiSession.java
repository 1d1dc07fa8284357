package org.tactusrti.devsfederate.session;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * One federate's use of an RTI, from connecting to disconnecting. It joins, runs the federate's
 * tasks with callbacks evoked between their steps, and leaves.
 */
public final class RtiSession implements AutoCloseable {
  /** A condition to wait for. It is tested after each callback, and may call the RTI. */
  public interface Condition {
    boolean holds() throws RTIexception;
  }

  /** The clock of a real run, in nanoseconds. */
  public static final LongSupplier SYSTEM_CLOCK = System::nanoTime;

  private static final long REMINDER_NANOS = 10_000_000_000L;

  /** The longest that an interrupt or a deadline can go unnoticed. */
  private static final double EVOKE_SECONDS = 0.1;

  /** The last member of an earlier run can destroy the federation between create and join. */
  private static final int JOIN_ATTEMPTS = 10;

  private static final String FEDERATE_TYPE = "DEVS";

  public final RTIambassador rti;
  private final LongSupplier clock;
  private final SessionCallbacks callbacks;
  private final String federation;
  private final String name;
  private boolean connected;
  private boolean joined;
  private boolean destroysOnLeaving;
  private Level reminderLevel = Level.INFO;

  /**
   * Calls nothing yet.
   *
   * @param rti an ambassador that is not connected
   * @param clock gives nanoseconds from any origin
   */
  public RtiSession(
      RTIambassador rti,
      LongSupplier clock,
      SessionCallbacks callbacks,
      String federation,
      String name) {
    this.rti = rti;
    this.clock = clock;
    this.callbacks = callbacks;
    this.federation = federation;
    this.name = name;
  }

  public long nanoTime() {
    return clock.getAsLong();
  }

  /** Sets the level at which a long wait is logged, which is INFO at first. */
  public void logWaitsAt(Level level) {
    reminderLevel = level;
  }

  public void connect(String localSettings) throws RTIexception {
    rti.connect(callbacks, CallbackModel.HLA_EVOKED, localSettings);
    connected = true;
  }

  /** Joins a federation that exists already, with its FOM as it is. */
  public void join() throws RTIexception {
    rti.joinFederationExecution(name, FEDERATE_TYPE, federation);
    joined = true;
  }

  /** Creates the federation unless it exists, and joins it with these FOM modules. */
  public void createAndJoin(URL[] modules, String timeType) throws RTIexception {
    destroyOnLeaving();
    for (int attempt = 1; !joined; attempt++) {
      try {
        if (create(modules, timeType)) {
          join();
        } else {
          rti.joinFederationExecution(name, FEDERATE_TYPE, federation, modules);
          joined = true;
        }
      } catch (FederationExecutionDoesNotExist e) {
        if (attempt == JOIN_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private boolean create(URL[] modules, String timeType) throws RTIexception {
    try {
      rti.createFederationExecution(federation, modules, timeType);
      return true;
    } catch (FederationExecutionAlreadyExists e) {
      return false;
    }
  }

  /** Has {@link #close} destroy the federation if this federate is the last to leave. */
  public void destroyOnLeaving() {
    destroysOnLeaving = true;
  }

  /**
   * Takes one step of a task, and then evokes what callbacks have come, without waiting for any.
   *
   * @return whether the task is done
   */
  public <E extends Exception> boolean turn(SessionTask<E> task) throws RTIexception, E {
    return turn(task, 0);
  }

  private <E extends Exception> boolean turn(SessionTask<E> task, double patienceSeconds)
      throws RTIexception, E {
    Progress progress = task.step();
    if (progress == Progress.DONE) {
      return true;
    }
    if (callbacks.lostBecause != null) {
      throw lost(task.awaited());
    }
    if (progress == Progress.WAITING) {
      // Only one, so that the task acts on each callback before it sees the next.
      rti.evokeCallback(patienceSeconds);
    } else {
      evokeAll();
    }
    return false;
  }

  /** Evokes the callbacks that have come, without waiting for any. */
  public void evokeAll() throws RTIexception {
    while (rti.evokeCallback(0)) {}
  }

  /** Runs a task to its end on this thread. */
  public <E extends Exception> void run(SessionTask<E> task)
      throws RTIexception, InterruptedException, E {
    long reminded = nanoTime();
    while (!turn(task, EVOKE_SECONDS)) {
      if (Thread.interrupted()) {
        throw new InterruptedException("federate " + name + " was waiting for " + task.awaited());
      } else if (nanoTime() - reminded > REMINDER_NANOS) {
        System.getLogger(RtiSession.class.getName())
            .log(reminderLevel, "federate " + name + " is waiting for " + task.awaited());
        reminded = nanoTime();
      }
    }
  }

  /** Evokes callbacks until the condition holds. */
  public void await(Condition condition, Supplier<String> awaited)
      throws RTIexception, InterruptedException {
    run(
        new SessionTask<RuntimeException>() {
          @Override
          public Progress step() throws RTIexception {
            return condition.holds() ? Progress.DONE : Progress.WAITING;
          }

          @Override
          public String awaited() {
            return awaited.get();
          }
        });
  }

  /** Achieves a point that another federate registers, and waits until all the others have. */
  public void synchronize(String label) throws RTIexception, InterruptedException {
    await(
        () -> callbacks.announced.containsKey(label),
        () -> "a federate to register synchronization point " + label);
    rti.synchronizationPointAchieved(label);
    await(
        () -> callbacks.synchronizations.containsKey(label),
        () -> "the other federates to achieve " + label);
    if (callbacks.synchronizations.getOrDefault(label, 0) > 0) {
      throw new IllegalStateException(
          "federate "
              + name
              + " does not start: another reported failure at synchronization point "
              + label);
    }
  }

  /** Throws if the connection has been lost, saying what the federate was waiting for. */
  public void requireConnected(String awaited) throws NotConnected {
    if (callbacks.lostBecause != null) {
      throw lost(awaited);
    }
  }

  private NotConnected lost(String awaited) {
    return new NotConnected(
        "federate "
            + name
            + " lost the RTI while it waited for "
            + awaited
            + ": "
            + callbacks.lostBecause);
  }

  public void resign() throws RTIexception {
    joined = false;
    rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
  }

  /** Resigns and disconnects, as far as that is still needed. */
  @Override
  public void close() throws RTIexception {
    if (!connected || callbacks.lostBecause != null) {
      return;
    }
    connected = false;
    try {
      if (joined) {
        resign();
      }
      if (destroysOnLeaving) {
        rti.destroyFederationExecution(federation);
      }
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist e) {
      // Every federate that can create the federation tries to destroy it. The last one succeeds.
    } finally {
      rti.disconnect();
    }
  }
}

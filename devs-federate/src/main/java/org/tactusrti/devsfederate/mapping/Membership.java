package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A federate's stay in a federation, from connecting to disconnecting, and its waits there. */
final class Membership implements AutoCloseable {
  /** What a wait is for. It is tested after each callback, and may do work that they call for. */
  interface Condition {
    boolean holds() throws RTIexception;
  }

  private static final System.Logger LOG = System.getLogger(MappedFederate.class.getName());
  private static final long REMINDER_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** How long an interrupt can go unnoticed. */
  private static final double EVOKE_SECONDS = 0.1;

  /** The last member of an earlier run can destroy the federation between create and join. */
  private static final int JOIN_ATTEMPTS = 3;

  final RTIambassador rti;
  final Inbox inbox = new Inbox();
  private final String federation;
  private final String name;
  private final URL[] modules;
  private boolean joined;

  Membership(RTIambassador rti, String settings, String federation, String name, List<URL> modules)
      throws RTIexception {
    this.rti = rti;
    this.federation = federation;
    this.name = name;
    this.modules = modules.toArray(URL[]::new);
    rti.connect(inbox, CallbackModel.HLA_EVOKED, settings);
  }

  void join() throws RTIexception {
    for (int attempt = 1; !joined; attempt++) {
      try {
        if (modules.length == 0 || create()) {
          rti.joinFederationExecution(name, "DEVS", federation);
        } else {
          rti.joinFederationExecution(name, "DEVS", federation, modules);
        }
        joined = true;
      } catch (FederationExecutionDoesNotExist e) {
        if (modules.length == 0 || attempt == JOIN_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  HLAfloat64TimeFactory times() throws RTIexception {
    if (rti.getTimeFactory() instanceof HLAfloat64TimeFactory times) {
      return times;
    }
    throw new IllegalStateException(
        "federation %s runs on %s, but a mapped federate needs HLAfloat64Time"
            .formatted(federation, rti.getTimeFactory().getName()));
  }

  private boolean create() throws RTIexception {
    try {
      rti.createFederationExecution(federation, modules, HLAfloat64TimeFactory.NAME);
      return true;
    } catch (FederationExecutionAlreadyExists e) {
      return false;
    }
  }

  /** Achieves a point that another federate registers, and waits for everyone else to. */
  void synchronize(String label) throws RTIexception, InterruptedException {
    await(
        () -> inbox.announced.contains(label),
        () -> "a federate to register synchronization point " + label);
    rti.synchronizationPointAchieved(label);
    await(
        () -> inbox.synchronizations.containsKey(label),
        () -> "the other federates to achieve " + label);
    if (inbox.synchronizations.getOrDefault(label, 0) > 0) {
      throw new IllegalStateException(
          "federate "
              + name
              + " does not start: another reported failure at synchronization point "
              + label);
    }
  }

  void await(Condition condition, Supplier<String> what) throws RTIexception, InterruptedException {
    long reminded = System.nanoTime();
    while (!condition.holds()) {
      requireConnected(what);
      if (Thread.interrupted()) {
        throw new InterruptedException("federate " + name + " was waiting for " + what.get());
      } else if (System.nanoTime() - reminded > REMINDER_NANOS) {
        LOG.log(System.Logger.Level.INFO, "federate " + name + " is waiting for " + what.get());
        reminded = System.nanoTime();
      }
      rti.evokeCallback(EVOKE_SECONDS);
    }
  }

  void requireConnected(Supplier<String> awaited) throws NotConnected {
    if (inbox.lostBecause != null) {
      throw new NotConnected(
          "federate "
              + name
              + " lost the RTI while it waited for "
              + awaited.get()
              + ": "
              + inbox.lostBecause);
    }
  }

  @Override
  public void close() throws RTIexception {
    if (inbox.lostBecause != null) {
      return;
    }
    try {
      if (joined) {
        rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
      }
      if (modules.length > 0) {
        rti.destroyFederationExecution(federation);
      }
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist e) {
      // By custom every federate that can create tries to destroy, and the last to leave succeeds.
    } finally {
      rti.disconnect();
    }
  }
}

package org.tactusrti.benchmarks;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A connection to one federation, with evoked callbacks and waits that cannot hang. */
@SuppressWarnings("rawtypes") // The standard's callbacks take the raw LogicalTime.
public abstract class BenchmarkFederate extends NullFederateAmbassador {
  /** The federate that does what only one may do. */
  public static final int LEADER = 0;

  protected static final byte[] NO_TAG = {};

  public final RTIambassador rti;
  public final int number;
  private final String federation;
  private final Duration patience;
  private final Set<String> announced = new HashSet<>();
  private final Set<String> reached = new HashSet<>();
  private double now;
  private boolean granted;
  private @Nullable String fault;

  /** A wait fails once it has lasted a minute more than {@code longestWait}. */
  protected BenchmarkFederate(String federation, int number, Duration longestWait)
      throws RTIexception {
    this.rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    this.federation = federation;
    this.number = number;
    this.patience = longestWait.plusMinutes(1);
  }

  public final void connect(String settings) throws RTIexception {
    rti.connect(this, CallbackModel.HLA_EVOKED, settings);
  }

  public final void create(URL fom) throws RTIexception {
    URL[] modules = {fom};
    rti.createFederationExecution(federation, modules, HLAfloat64TimeFactory.NAME);
  }

  public final void join() throws RTIexception {
    rti.joinFederationExecution(Integer.toString(number), "benchmark", federation);
  }

  /** Joins, after creating the federation unless another was first. */
  public final void createOrJoin(URL fom) throws RTIexception {
    try {
      create(fom);
    } catch (FederationExecutionAlreadyExists e) {
      // Whoever made it had the same module.
    }
    join();
  }

  public final void resign() throws RTIexception {
    rti.resignFederationExecution(ResignAction.NO_ACTION);
  }

  public final void destroy() throws RTIexception {
    rti.destroyFederationExecution(federation);
  }

  /** Returns when every member has come here with this label. */
  public final void synchronize(String label) throws RTIexception {
    if (number == LEADER) {
      rti.registerFederationSynchronizationPoint(label, NO_TAG);
    }
    await(label, () -> announced.contains(label));
    rti.synchronizationPointAchieved(label);
    await(label, () -> reached.contains(label));
  }

  /** How many synchronization points it has been told of. */
  protected final int announcements() {
    return announced.size();
  }

  /** The time last granted. */
  public final double now() {
    return now;
  }

  /** Waits for the answer to a request to advance, to regulate or to be constrained. */
  public final void awaitGrant() throws RTIexception {
    await("a grant", () -> granted);
    granted = false;
  }

  public final void await(String what, BooleanSupplier condition) throws RTIexception {
    long start = System.nanoTime();
    while (fault == null && !condition.getAsBoolean()) {
      if (System.nanoTime() - start > patience.toNanos()) {
        fail("waited " + patience.toSeconds() + " s for " + what);
      } else {
        rti.evokeCallback(1);
      }
    }
    if (fault != null) {
      throw new IllegalStateException(fault);
    }
  }

  /** Ends the wait under way. An exception from a callback would only be logged. */
  public final void fail(String reason) {
    if (fault == null) {
      fault = reason;
    }
  }

  @Override
  public final void connectionLost(String reason) {
    fail(reason);
  }

  @Override
  public final void announceSynchronizationPoint(String label, byte[] tag) {
    announced.add(label);
  }

  @Override
  public final void federationSynchronized(String label, FederateHandleSet failed) {
    reached.add(label);
  }

  @Override
  public final void timeRegulationEnabled(LogicalTime time) {
    timeAdvanceGrant(time);
  }

  @Override
  public final void timeConstrainedEnabled(LogicalTime time) {
    timeAdvanceGrant(time);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    now = ((HLAfloat64Time) time).getValue();
    granted = true;
  }
}

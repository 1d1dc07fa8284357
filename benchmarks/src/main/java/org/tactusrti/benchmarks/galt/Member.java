package org.tactusrti.benchmarks.galt;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A connection to one federation, with evoked callbacks and waits that cannot hang. */
abstract class Member extends NullFederateAmbassador {
  /** The federate that does what only one may do. It takes part in every point. */
  static final int LEADER = 0;

  final RTIambassador rti;
  final int number;
  private final String federation;
  private final Duration patience;
  private @Nullable String fault;

  /** Takes the longest that a wait has reason to last, and allows a minute more. */
  Member(String federation, int number, Duration longestWait) throws RTIexception {
    this.rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    this.federation = federation;
    this.number = number;
    this.patience = longestWait.plusMinutes(1);
  }

  /** Connects to the daemon that {@code TACTUS_RTI} names. */
  final void connect(Algorithm algorithm) throws RTIexception {
    rti.connect(this, CallbackModel.HLA_EVOKED, "galt=" + algorithm.setting());
  }

  final void create() throws RTIexception {
    URL[] modules = {Member.class.getResource("Galt.xml")};
    rti.createFederationExecution(federation, modules, HLAfloat64TimeFactory.NAME);
  }

  final void join() throws RTIexception {
    rti.joinFederationExecution(Integer.toString(number), "benchmark", federation);
  }

  final void resign() throws RTIexception {
    rti.resignFederationExecution(ResignAction.NO_ACTION);
  }

  final void destroy() throws RTIexception {
    rti.destroyFederationExecution(federation);
  }

  final void await(String what, BooleanSupplier condition) throws RTIexception {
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
  final void fail(String reason) {
    if (fault == null) {
      fault = reason;
    }
  }

  @Override
  public final void connectionLost(String reason) {
    fail(reason);
  }
}

package org.tactusrti.devsfederate;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.tactusrti.devsfederate.session.Progress;
import org.tactusrti.devsfederate.time.SuperdenseInterval;

/** The steps of the {@link Synchronizer}. */
final class SynchronizerParticipant extends Participant {
  private final Consumer<List<String>> waitingFor;
  private List<String> lastMissing = List.of();
  private boolean registered;

  SynchronizerParticipant(
      Plan plan, Consumer<List<String>> waitingFor, RTIambassador rti, LongSupplier clock) {
    super(plan, Synchronizer.NAME, rti, clock);
    this.waitingFor = waitingFor;
  }

  @Override
  void prepare() throws RTIexception {
    // This holds back even a constrained federate that knows nothing of the protocol.
    callbacks.pendingTimeRequests++;
    rti.enableTimeRegulation(new SuperdenseInterval(0, 0));
  }

  @Override
  Progress work() throws RTIexception, RunFailed {
    if (registered) {
      return start.advance() ? Progress.DONE : Progress.WAITING;
    }
    List<String> missing = start.missing();
    if (missing.isEmpty() && callbacks.pendingTimeRequests == 0) {
      registerPoint();
      return Progress.WAITING;
    }
    start.requireInTime("the " + name);
    if (!missing.isEmpty() && !missing.equals(lastMissing)) {
      lastMissing = missing;
      waitingFor.accept(missing);
    }
    return Progress.WAITING;
  }

  /** A federate that is present without being expected takes part too, and so finds that out. */
  private void registerPoint() throws RTIexception, RunFailed {
    FederateHandleSet members = rti.getFederateHandleSetFactory().create();
    members.add(rti.getFederateHandle(name));
    for (String federate : callbacks.present.values()) {
      try {
        members.add(rti.getFederateHandle(federate));
      } catch (NameNotFound e) {
        throw new RunFailed("federate " + federate + " left before the run had ended", e);
      }
    }
    rti.registerFederationSynchronizationPoint(
        Synchronizer.LABEL, plan.terms().getBytes(UTF_8), members);
    registered = true;
  }

  @Override
  public String awaited() {
    return start.awaited();
  }
}

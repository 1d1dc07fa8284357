package org.tactusrti.devsfederate;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.function.Consumer;
import org.tactusrti.devsfederate.time.SuperdenseInterval;

/**
 * The federate that starts a run. Federates come in any order, before or after it, and a late one
 * would start at a late time. So none sends or advances until every expected one has joined,
 * declared its interests, and enabled regulation and constraint.
 */
public final class Synchronizer {
  /** Its name in the federation, which no placement may use. */
  public static final String NAME = "Synchronizer";

  /** The synchronization point at which the run starts. */
  static final String LABEL = "ReadyToRun";

  private Synchronizer() {}

  /**
   * Waits for the plan's federates and EOS, starts them, and resigns.
   *
   * @param waitingFor is told those that are missing, whenever that changes
   * @throws RunFailed naming those that are missing, if the plan's timeout passes; the others fail
   *     too
   */
  public static void run(Plan plan, Consumer<List<String>> waitingFor) throws RunFailed {
    var unused =
        Participant.run(
            plan,
            NAME,
            self -> {
              // This holds back even a constrained federate that knows nothing of the protocol.
              self.rti.enableTimeRegulation(new SuperdenseInterval(0, 0));
              self.await(() -> self.heard.regulating);
              awaitAll(self, waitingFor);
              start(self);
              return NAME;
            });
  }

  private static void awaitAll(Participant self, Consumer<List<String>> waitingFor)
      throws RTIexception, RunFailed {
    while (!self.missing().isEmpty()) {
      List<String> missing = self.missing();
      if (self.isOverdue()) {
        throw new RunFailed(
            "the "
                + NAME
                + " gave up after "
                + self.patience()
                + ", waiting for "
                + String.join(", ", missing));
      }
      waitingFor.accept(missing);
      self.await(() -> !self.missing().equals(missing) || self.isOverdue());
    }
  }

  /**
   * A federate that is present without being expected takes part too, and so learns that it is not.
   */
  private static void start(Participant self) throws RTIexception, RunFailed {
    FederateHandleSet members = self.rti.getFederateHandleSetFactory().create();
    members.add(self.rti.getFederateHandle(NAME));
    for (String federate : List.copyOf(self.heard.present.values())) {
      members.add(self.rti.getFederateHandle(federate));
    }
    self.rti.registerFederationSynchronizationPoint(
        LABEL, self.plan.terms().getBytes(UTF_8), members);
    self.await(() -> self.heard.terms != null);
    self.achieveStart();
  }
}

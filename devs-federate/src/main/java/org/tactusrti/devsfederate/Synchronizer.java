package org.tactusrti.devsfederate;

import java.util.List;
import java.util.function.Consumer;
import org.tactusrti.devsfederate.session.RtiSession;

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
    new SynchronizerParticipant(
            plan, waitingFor, Participant.newAmbassador(NAME), RtiSession.SYSTEM_CLOCK)
        .run();
  }
}

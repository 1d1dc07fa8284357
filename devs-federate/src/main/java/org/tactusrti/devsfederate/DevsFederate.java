package org.tactusrti.devsfederate;

import org.tactusrti.devsfederate.session.RtiSession;

/**
 * The DEVS/DEVS converter: runs one federate's share of a model, conservatively or, if the plan
 * says so, optimistically. Of the DEVS protocol's messages only outputs (Y) cross federates, and
 * the receiver turns them into inputs (X).
 */
public final class DevsFederate {
  private DevsFederate() {}

  /**
   * Joins, runs the models that the plan places in this federate until EOS ends the run, and
   * resigns.
   *
   * @throws RunFailed if this or any other federate of the run fails
   */
  public static void run(Plan plan, String name) throws RunFailed {
    if (!plan.federates().contains(name)) {
      throw new RunFailed(
          "the placement has no federate "
              + name
              + "; it has "
              + String.join(", ", plan.federates()));
    }
    new ModelParticipant(plan, name, Participant.newAmbassador(name), RtiSession.SYSTEM_CLOCK)
        .run();
  }
}

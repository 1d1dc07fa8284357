package org.tactusrti.federationtests.program;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;

import org.tactusrti.federationtests.fixture.Federate;

/** Creates and joins the moment it is told to, and stays until told again. */
public final class ConcurrentCreator {
  private ConcurrentCreator() {}

  public static void main(String[] args) throws Exception {
    try (Federate federate = new Federate(args[0], HLA_EVOKED)) {
      Console.pause("ready");
      boolean created = federate.create(Federate.RANGE, Federate.FOM);
      federate.rti.joinFederationExecution(args[1], "racer", Federate.RANGE);
      Console.pause(created ? "created" : "found");
    }
  }
}

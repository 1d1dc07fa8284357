package org.tactusrti.federationtests.program;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;

import hla.rti1516e.exceptions.RTIexception;
import org.tactusrti.federationtests.fixture.Federate;

/** Tries to join, says how that went, and stays connected. */
public final class JoiningFederate {
  private JoiningFederate() {}

  public static void main(String[] args) throws Exception {
    try (Federate federate = new Federate(args[0], HLA_EVOKED)) {
      try {
        federate.rti.joinFederationExecution("applicant", "test", Federate.RANGE);
        Console.pause("joined");
      } catch (RTIexception refusal) {
        Console.pause(refusal.getClass().getSimpleName() + ": " + refusal.getMessage());
      }
    }
  }
}

package org.tactusrti.federationtests.program;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;

import java.util.List;
import org.tactusrti.federationtests.fixture.Federate;

/** Owns a target, regulates, and never advances. */
public final class Holdout {
  private Holdout() {}

  public static void main(String[] args) throws Exception {
    try (Federate federate = new Federate(args[0], HLA_EVOKED)) {
      federate.join("holdout").regulating(1).publish("Target", List.of("Position"));
      federate.register("Target", "drone");
      Console.pause("holding");
    }
  }
}

package org.tactusrti.federationtests.program;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.NotConnected;
import java.util.List;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;

/** Owns a target, regulates, and never advances. Told to go on, it says if it still can. */
public final class StalledRegulator {
  private StalledRegulator() {}

  public static void main(String[] args) throws Exception {
    try (Federate federate = new Federate(args[0], HLA_EVOKED)) {
      federate.join("holdout").regulating(1).publish("Target", List.of("Position"));
      federate.register("Target", "drone");
      if (args.length > 1) {
        federate.rti.setAutomaticResignDirective(ResignAction.valueOf(args[1]));
      }
      Console.pause("holding");
      try {
        federate.rti.setAutomaticResignDirective(ResignAction.DELETE_OBJECTS);
        System.out.println("still a member");
      } catch (NotConnected e) {
        System.out.println(federate.next(Heard.Lost.class).reason());
      }
    }
  }
}

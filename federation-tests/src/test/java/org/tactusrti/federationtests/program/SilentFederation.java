package org.tactusrti.federationtests.program;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;

import java.util.List;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;

/**
 * Prints nothing, and passes a message of each transportation between two federates. It returns
 * from main with both still joined, as careless programs do.
 */
public final class SilentFederation {
  private SilentFederation() {}

  public static void main(String[] args) throws Exception {
    Federate sender = new Federate(args[0], HLA_EVOKED).join("sender");
    Federate receiver = new Federate(args[0], HLA_IMMEDIATE).join("receiver");
    for (String interaction : List.of("Report", "Beacon")) {
      receiver.subscribe(interaction);
      sender.publish(interaction).send(interaction, "hello", new byte[100]);
      receiver.next(Heard.Received.class);
    }
  }
}

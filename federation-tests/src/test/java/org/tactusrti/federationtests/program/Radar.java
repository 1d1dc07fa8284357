package org.tactusrti.federationtests.program;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;

import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.exceptions.RTIexception;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;

/**
 * Watches the exercise, and prints each callback until both aircraft are gone. The "early" radar
 * follows logical time; the "late" one asks for the state of each aircraft that it discovers.
 */
public final class Radar {
  private Radar() {}

  public static void main(String[] args) throws Exception {
    boolean late = args[1].equals("late");
    try (Federate federate = new Federate(args[0], late ? HLA_IMMEDIATE : HLA_EVOKED)) {
      federate.rti.joinFederationExecution(args[1], "radar", Rpr.FEDERATION);
      federate.subscribe(Rpr.AIRCRAFT, Rpr.STATE).subscribe(Rpr.WEAPON_FIRE);
      if (!late) {
        federate.constrained().rti.timeAdvanceRequest(federate.time(10));
      }
      System.out.println("watching");
      Rpr rpr = new Rpr();
      for (int removed = 0; removed < 2; ) {
        Heard heard = federate.next();
        if (heard instanceof Heard.Reflected update) {
          print(update.object(), update.content(), rpr);
        } else if (heard instanceof Heard.Received interaction) {
          print(interaction.interactionClass(), interaction.content(), rpr);
        } else {
          System.out.println(heard);
        }
        if (late && heard instanceof Heard.Discovered discovery) {
          ask(federate, discovery);
        }
        removed += heard instanceof Heard.Removed ? 1 : 0;
        if (heard instanceof Heard.Granted) {
          // A constrained federate hears of removals only while it waits for a grant.
          federate.rti.disableTimeConstrained();
        }
      }
    }
  }

  private static void ask(Federate federate, Heard.Discovered discovery) throws RTIexception {
    federate.rti.requestAttributeValueUpdate(
        federate.rti.getObjectInstanceHandle(discovery.object()),
        federate.attributes(federate.rti.getObjectClassHandle(discovery.objectClass()), Rpr.STATE),
        null);
  }

  private static void print(String subject, Heard.Content content, Rpr rpr)
      throws DecoderException {
    String time = content.time() == null ? "" : " " + content.time();
    System.out.println(content.order() + time + " " + subject + " " + rpr.decode(content.values()));
  }
}

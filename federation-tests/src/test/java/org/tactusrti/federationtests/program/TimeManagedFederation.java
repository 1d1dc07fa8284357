package org.tactusrti.federationtests.program;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.OrderType.TIMESTAMP;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;

/** A small time-managed federation: one federate steps, and the other wakes to answer it. */
public final class TimeManagedFederation {
  /** What happens under any correct algorithm. */
  public static final List<String> TRACE =
      List.of(
          "bob received 3.0 in TIMESTAMP order",
          "bob granted 3.0",
          "ann received 4.0 in TIMESTAMP order",
          "ann granted 10.0",
          "ann granted 20.0",
          "bob granted 20.0");

  private TimeManagedFederation() {}

  public static void main(String[] args) throws RTIexception {
    play(args[0]).forEach(System.out::println);
  }

  /** Creates the federation with these settings, and returns what its federates heard. */
  public static List<String> play(String settings) throws RTIexception {
    List<String> trace = new ArrayList<>();
    try (Federate ann = new Federate(settings, HLA_EVOKED);
        Federate bob = new Federate(settings, HLA_EVOKED)) {
      enter(ann, "ann");
      enter(bob, "bob");

      bob.rti.nextMessageRequest(bob.time(20));
      send(ann, 3);
      ann.rti.timeAdvanceRequest(ann.time(10));
      awaitGrant(bob, "bob", trace);

      send(bob, 4);
      bob.rti.nextMessageRequest(bob.time(20));
      awaitGrant(ann, "ann", trace);

      ann.rti.nextMessageRequest(ann.time(20));
      awaitGrant(ann, "ann", trace);
      awaitGrant(bob, "bob", trace);
    }
    return trace;
  }

  private static void enter(Federate federate, String name) throws RTIexception {
    federate.join(name).publish("Report").subscribe("Report").regulating(1).constrained();
    federate.rti.changeInteractionOrderType(
        federate.rti.getInteractionClassHandle("Report"), TIMESTAMP);
  }

  private static void send(Federate sender, double time) throws RTIexception {
    InteractionClassHandle report = sender.rti.getInteractionClassHandle("Report");
    sender.rti.sendInteraction(
        report, sender.values(report, Map.of()), new byte[0], sender.time(time));
  }

  private static void awaitGrant(Federate federate, String name, List<String> trace)
      throws RTIexception {
    Heard heard = federate.next();
    for (; heard instanceof Heard.Received received; heard = federate.next()) {
      Heard.Content content = received.content();
      trace.add(name + " received " + content.time() + " in " + content.order() + " order");
    }
    trace.add(name + " granted " + ((Heard.Granted) heard).time());
  }
}

package org.tactusrti.federationtests.program;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;

/** Creates the exercise from the modules in its arguments, and flies two aircraft in it. */
public final class Squadron {
  /**
   * RPR sends everything best effort, which may be lost. With a tag too long for a datagram it goes
   * by TCP, so that every run is the same.
   */
  private static final byte[] TAG = new byte[1500];

  private final Federate federate;
  private final Rpr rpr = new Rpr();
  private final Map<String, Map<String, byte[]>> states = new HashMap<>();

  private Squadron(Federate federate) throws RTIexception {
    this.federate = federate;
  }

  public static void main(String[] args) throws Exception {
    URL[] modules = new URL[args.length - 1];
    for (int i = 0; i < modules.length; i++) {
      modules[i] = Path.of(args[i + 1]).toUri().toURL();
    }
    try (Federate federate = new Federate(args[0], HLA_EVOKED)) {
      federate.create(Rpr.FEDERATION, modules);
      federate.rti.joinFederationExecution("squadron", "simulator", Rpr.FEDERATION);
      federate.publish(Rpr.AIRCRAFT, Rpr.STATE).publish(Rpr.WEAPON_FIRE).regulating(1);
      Console.pause("joined");
      new Squadron(federate).run();
    }
  }

  private void run() throws Exception {
    ObjectInstanceHandle viper = takeOff("Viper");
    ObjectInstanceHandle cobra = takeOff("Cobra");
    // Sent in an order that is not their timestamps'.
    fire(3.5);
    for (int time = 2; time <= 6; time += 2) {
      fly(cobra, "Cobra", time, -100 * time);
    }
    for (int time = 1; time <= 5; time += 2) {
      fly(viper, "Viper", time, 100 * time);
    }
    federate.rti.timeAdvanceRequest(federate.time(10));
    System.out.println(federate.next());
    for (int i = 0; i < states.size(); i++) {
      provide(federate.next(Heard.Asked.class));
    }
    Console.pause("provided");
  }

  private ObjectInstanceHandle takeOff(String name) throws RTIexception {
    ObjectInstanceHandle aircraft = federate.register(Rpr.AIRCRAFT, name);
    federate.rti.changeAttributeOrderType(
        aircraft,
        federate.attributes(federate.rti.getObjectClassHandle(Rpr.AIRCRAFT), List.of("Spatial")),
        OrderType.TIMESTAMP);
    states.put(name, new HashMap<>(Map.of("Marking", rpr.marking(name + " 1"))));
    return aircraft;
  }

  private void fly(ObjectInstanceHandle aircraft, String name, int time, int x)
      throws RTIexception {
    Map<String, byte[]> update = Map.of("Spatial", rpr.spatial(x, 0.25, 9000));
    states.get(name).putAll(update);
    federate.rti.updateAttributeValues(
        aircraft, federate.values(aircraft, update), TAG, federate.time(time));
  }

  private void fire(double time) throws RTIexception {
    InteractionClassHandle fire = federate.rti.getInteractionClassHandle(Rpr.WEAPON_FIRE);
    federate.rti.changeInteractionOrderType(fire, OrderType.TIMESTAMP);
    Map<String, byte[]> shot =
        Map.of(
            "FiringObjectIdentifier", rpr.objectId("Viper"),
            "TargetObjectIdentifier", rpr.objectId("Cobra"),
            "FiringLocation", rpr.location(350, 0.25, 9000).toByteArray(),
            "QuantityFired", rpr.quantity(2));
    federate.rti.sendInteraction(fire, federate.values(fire, shot), TAG, federate.time(time));
  }

  private void provide(Heard.Asked request) throws RTIexception {
    Map<String, byte[]> state = new HashMap<>(states.get(request.object()));
    state.keySet().retainAll(request.attributes());
    ObjectInstanceHandle aircraft = federate.rti.getObjectInstanceHandle(request.object());
    federate.rti.updateAttributeValues(aircraft, federate.values(aircraft, state), TAG);
  }
}

package org.tactusrti.testkit;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayDeque;
import java.util.Deque;
import org.tactusrti.testkit.check.CausalityChecker;

/** One {@link RandomFederate}'s synchronization points, whose news must overtake no message. */
final class RandomSynchronization {
  private final String name;
  private final Simulation simulation;
  private final CausalityChecker causality;
  private final Deque<String> announced = new ArrayDeque<>();
  private int registered;

  RandomSynchronization(String name, Simulation simulation) {
    this.name = name;
    this.simulation = simulation;
    this.causality = simulation.checker.causality;
  }

  boolean isAwaited() {
    return !announced.isEmpty();
  }

  /** Achieves a point, or registers one if none is announced. */
  void act(RTIambassador rti) throws RTIexception {
    if (isAwaited()) {
      String label = announced.remove();
      simulation.note(name, "achieves", label);
      causality.tells(name, "achieving " + label);
      rti.synchronizationPointAchieved(label);
    } else {
      String label = name + "." + ++registered;
      simulation.note(name, "registers", label);
      causality.tells(name, "registering " + label);
      rti.registerFederationSynchronizationPoint(label, null);
    }
  }

  void announced(String label) {
    announced.add(label);
    causality.hears(name, "registering " + label);
  }

  void achievedByAll(String label) {
    causality.hears(name, "achieving " + label);
  }
}

package org.tactusrti.testkit;

import hla.rti1516e.exceptions.RTIexception;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The saves of a {@link Simulation}, one at a time. Half are restored before any federate goes on,
 * which must change nothing: the checker is not told, and holds the federation to all that it
 * expected before.
 */
final class RandomSaves {
  private static final int MOST_TURNS_OF_READING = 60;

  private final Simulation simulation;
  private final SimulatedFederation federation;
  private final List<RandomFederate> federates;
  private boolean open;
  private boolean restoreNext;
  private final Set<RandomFederate> saved = new HashSet<>();
  private int logged;
  private double time = Double.NaN;

  RandomSaves(
      Simulation simulation, SimulatedFederation federation, List<RandomFederate> federates) {
    this.simulation = simulation;
    this.federation = federation;
    this.federates = federates;
  }

  /** Whether a save holds grants back, or may. */
  boolean isOpen() {
    return open;
  }

  /** The time of the last save; NaN if it had none. */
  double time() {
    return time;
  }

  /** Whether a federate is to do nothing until the restore. */
  boolean holds(RandomFederate federate) {
    return restoreNext && saved.contains(federate);
  }

  void heardBy(RandomFederate federate) {
    saved.add(federate);
  }

  void request(RandomFederate requester) throws RTIexception {
    if (open) {
      return;
    }
    logged = federation.log().size();
    double when = requester.saveTime();
    open = requester.requestSave(when);
    time = when;
    if (open) {
      simulation.checker.saveScheduled(when);
    }
    restoreNext = open && simulation.random.nextBoolean();
  }

  /** Ends a save of which every federate has heard the outcome. */
  void proceed() throws RTIexception {
    if (!open || federates.stream().anyMatch(RandomFederate::isSaving)) {
      return;
    }
    List<String> log = federation.log();
    List<String> news = log.subList(logged, log.size());
    int written = news.indexOf("saved \"random\"");
    if (written < 0
        && news.stream().noneMatch(line -> line.startsWith("did not save"))
        && !federates.isEmpty()) {
      return;
    }
    simulation.network.drain();
    if (restoreNext && written >= 0 && federation.log().size() == logged + written + 1) {
      restore();
    }
    restoreNext = false;
    saved.clear();
    open = false;
  }

  private void restore() throws RTIexception {
    federates.get(0).requestRestore();
    // The FedExec reads a large save in turns, each of which a timer starts.
    federation.settle(() -> false, MOST_TURNS_OF_READING);
    Set<RandomFederate> waiting = new LinkedHashSet<>(federates);
    for (int steps = 0; !waiting.isEmpty(); steps++) {
      if (steps > 100_000) {
        throw new AssertionError("the restore never ends: " + federation.log());
      }
      RandomFederate federate = federates.get(simulation.random.nextInt(federates.size()));
      if (simulation.random.nextBoolean()) {
        simulation.network.step();
      } else if (waiting.contains(federate) && federate.goOnRestoring()) {
        waiting.remove(federate);
      }
    }
  }
}

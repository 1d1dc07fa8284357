package org.tactusrti.benchmarks.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.time.Duration;
import org.tactusrti.benchmarks.BenchmarkFederate;

/**
 * Keeps the processes together from point to point, by synchronization points in a federation of
 * its own. That federation is silent while a point is measured.
 */
final class Barrier extends BenchmarkFederate {

  private int passed;

  Barrier(int number, Duration longestWait) throws RTIexception {
    super("Barrier", number, longestWait);
  }

  static URL fom() {
    return requireNonNull(Barrier.class.getResource("Galt.xml"));
  }

  /** Returns when all have joined. */
  void assemble(int processes) throws RTIexception {
    connect("galt=" + Algorithm.MATTERN.setting());
    createOrJoin(fom());
    // Nobody achieves these, so a later joiner is told of them too.
    rti.registerFederationSynchronizationPoint("present " + number, NO_TAG);
    await("the other processes", () -> announcements() >= processes);
  }

  /** Returns when every process has called it as often as this one. */
  void pass() throws RTIexception {
    synchronize("barrier " + passed++);
  }
}

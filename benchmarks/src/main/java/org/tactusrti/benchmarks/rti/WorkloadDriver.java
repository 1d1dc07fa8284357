package org.tactusrti.benchmarks.rti;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.tactusrti.benchmarks.BenchmarkFederate;
import org.tactusrti.benchmarks.ChildProcess;

/** Takes one federate through a case. It is also the main class of the federates' JVMs. */
final class WorkloadDriver {
  /** The leader prints this once all have joined. */
  static final String JOINED = "joined";

  /** The leader prints this as its timing starts. */
  static final String STARTED = "started";

  /**
   * The leader prints this at the end, followed by the seconds, and the median and p99 of a round
   * trip.
   */
  static final String ENDED = "ended ";

  /** A stream is awaited in pieces, since it may outlast the time limit of one wait. */
  private static final int UPDATES_A_WAIT = 100;

  private static final int BURSTS = 10;
  private static final int BURST_LENGTH = 500;

  private final Case plan;
  private final CheckingFederate federate;

  /** The round trips of a ping, in nanoseconds. The other workloads do not load the class. */
  private final @Nullable Histogram trips;

  private WorkloadDriver(int number, Case plan, String address) throws RTIexception {
    this.plan = plan;
    this.trips = plan.workload() == Workload.PING ? new Histogram(3) : null;
    this.federate = new CheckingFederate(number, plan, address);
  }

  /**
   * The arguments are the local settings, the case, and the range of federates. The JVM stays until
   * its standard input ends, or a federate fails.
   */
  public static void main(String[] args) throws IOException {
    Case plan = Case.parse(args[1]);
    for (int number :
        IntStream.range(Integer.parseInt(args[2]), Integer.parseInt(args[3])).toArray()) {
      ChildProcess.Work work = () -> new WorkloadDriver(number, plan, args[0]).run();
      String name = "federate " + number + " of " + plan;
      new Thread(() -> ChildProcess.runOrExit(name, work), name).start();
    }
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }

  private void run() throws RTIexception {
    say(JOINED);
    switch (plan.workload()) {
      case STEP, IDLE -> federate.manageTime(1.9);
      case PAUSE -> {
        sendBursts();
        federate.manageTime(1.9);
      }
      case CREEP -> federate.manageTime(1e-9);
      case PING, STREAM -> {}
    }
    federate.synchronize("ready");
    perform(0, plan.warmUp());
    say(STARTED);
    long start = System.nanoTime();
    perform(plan.warmUp(), plan.warmUp() + plan.count());
    double seconds = (System.nanoTime() - start) / 1e9;
    // No figure is given until every federate has passed its checks.
    federate.synchronize("done");
    say(ENDED + seconds + " " + tripMicros(50) + " " + tripMicros(99));
  }

  private void sendBursts() throws RTIexception {
    for (int burst = 0; burst < BURSTS; burst++) {
      for (int serial = 0; serial < BURST_LENGTH; serial++) {
        federate.send(serial);
      }
      federate.synchronize("burst " + burst);
    }
    if (federate.received != (long) BURSTS * BURST_LENGTH * (plan.federates() - 1)) {
      federate.fail("the bursts ended with " + federate.received + " messages");
    }
  }

  private double tripMicros(double percentile) {
    return trips == null ? 0 : trips.getValueAtPercentile(percentile) / 1e3;
  }

  private void say(String line) {
    if (leads()) {
      System.out.println(line);
    }
  }

  private boolean leads() {
    return federate.number == BenchmarkFederate.LEADER;
  }

  private void perform(int from, int to) throws RTIexception {
    if (plan.workload() == Workload.STREAM && !leads()) {
      while (federate.received < to) {
        long next = Math.min(to, federate.received + UPDATES_A_WAIT);
        federate.await("the updates", () -> federate.received >= next);
      }
    } else {
      for (int serial = from; serial < to; serial++) {
        switch (plan.workload()) {
          case PING -> ping(serial);
          case STEP -> step(serial);
          case CREEP -> hop(serial + 1);
          case STREAM -> federate.update(serial);
          case IDLE, PAUSE -> federate.rti.evokeMultipleCallbacks(1, 1);
        }
      }
    }
    if (plan.workload() == Workload.STREAM) {
      // This is how the sender learns that all have reflected its updates.
      federate.synchronize("reflected " + from + " to " + to);
    }
  }

  private void ping(int serial) throws RTIexception {
    long start = System.nanoTime();
    if (leads()) {
      federate.send(serial);
    }
    federate.await("a ping", () -> federate.lastSerial == serial);
    if (!leads()) {
      federate.send(serial);
    }
    if (serial >= plan.warmUp()) {
      requireNonNull(trips).recordValue(System.nanoTime() - start);
    }
  }

  private void step(int serial) throws RTIexception {
    federate.send(serial, federate.now() + 1.95);
    federate.advanceTo(federate.now() + 2);
    if (federate.received != (serial + 1L) * (plan.federates() - 1)) {
      federate.fail("step " + serial + " ended with " + federate.received + " messages");
    }
  }

  private void hop(int hop) throws RTIexception {
    boolean mine = hop % plan.federates() == federate.number;
    if (mine) {
      federate.send(hop, hop);
    }
    federate.nextMessage(mine ? hop : 2e9);
    if (federate.now() != hop || !(mine || federate.lastSerial == hop)) {
      federate.fail("hop " + hop + " was granted " + federate.now());
    }
  }
}

package org.tactusrti.benchmarks.rti;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.tactusrti.benchmarks.BenchmarkFederate;
import org.tactusrti.benchmarks.ChildProcess;

/** One federate's part in a case, and the main class of a JVM that plays some of them. */
final class WorkloadDriver {
  /** The leader prints this as its timing starts. */
  static final String STARTED = "started";

  /** And this as it ends, followed by the seconds, and the median and p99 of a round trip. */
  static final String ENDED = "ended ";

  /** A wait has a limit, and a stream may be of any length. */
  private static final int UPDATES_A_WAIT = 100;

  private final Case plan;
  private final CheckingFederate federate;
  private final Histogram trips = new Histogram(3);

  private WorkloadDriver(int number, Case plan, String address) throws RTIexception {
    this.plan = plan;
    this.federate = new CheckingFederate(number, plan, address);
  }

  /**
   * The arguments are the daemon's address, the case, and the range of federates. The JVM stays
   * until its standard input ends, or a federate fails.
   */
  public static void main(String[] args) throws IOException {
    Case plan = Case.parse(args[1]);
    for (int number :
        IntStream.range(Integer.parseInt(args[2]), Integer.parseInt(args[3])).toArray()) {
      ChildProcess.Work part = () -> new WorkloadDriver(number, plan, args[0]).play();
      String name = "federate " + number + " of " + plan;
      new Thread(() -> ChildProcess.runOrExit(name, part), name).start();
    }
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }

  private void play() throws RTIexception {
    switch (plan.workload()) {
      case STEP, IDLE -> federate.manageTime(1.9);
      case CREEP -> federate.manageTime(1e-9);
      case PING, STREAM -> {}
    }
    federate.meet("ready");
    perform(0, plan.warmUp());
    trips.reset();
    say(STARTED);
    long start = System.nanoTime();
    perform(plan.warmUp(), plan.warmUp() + plan.count());
    double seconds = (System.nanoTime() - start) / 1e9;
    say(
        ENDED
            + seconds
            + " "
            + trips.getValueAtPercentile(50) / 1e3
            + " "
            + trips.getValueAtPercentile(99) / 1e3);
  }

  private void say(String line) {
    if (leads()) {
      System.out.println(line);
    }
  }

  private boolean leads() {
    return federate.number == BenchmarkFederate.LEADER;
  }

  /** It ends when all have done, so that the leader's time covers every federate's checks. */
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
          case IDLE -> federate.rti.evokeMultipleCallbacks(1, 1);
        }
      }
    }
    federate.meet("done " + from + " to " + to);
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
    trips.recordValue(System.nanoTime() - start);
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

package org.tactusrti.benchmarks.rti;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.tactusrti.benchmarks.Child;
import org.tactusrti.benchmarks.Member;

/** One federate's part in a case, and the main class of a JVM that plays some of them. */
final class Part {
  /** The leader prints this as its timing starts. */
  static final String STARTED = "started";

  /** And this as it ends, followed by the seconds, and the median and p99 of a round trip. */
  static final String ENDED = "ended ";

  /** A wait has a limit, and a stream may be of any length. */
  private static final int UPDATES_A_WAIT = 100;

  private final Case plan;
  private final Player player;
  private final Histogram trips = new Histogram(3);

  private Part(int number, Case plan, String address) throws RTIexception {
    this.plan = plan;
    this.player = new Player(number, plan, address);
  }

  /**
   * The arguments are the daemon's address, the case, and the range of federates. The JVM stays
   * until its standard input ends, or a federate fails.
   */
  public static void main(String[] args) throws IOException {
    Case plan = Case.parse(args[1]);
    for (int number :
        IntStream.range(Integer.parseInt(args[2]), Integer.parseInt(args[3])).toArray()) {
      Child.Work part = () -> new Part(number, plan, args[0]).play();
      String name = "federate " + number + " of " + plan;
      new Thread(() -> Child.runOrExit(name, part), name).start();
    }
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }

  private void play() throws RTIexception {
    switch (plan.workload()) {
      case STEP, IDLE -> player.manageTime(1.9);
      case CREEP -> player.manageTime(1e-9);
      case PING, STREAM -> {}
    }
    player.meet("ready");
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
    return player.number == Member.LEADER;
  }

  /** It ends when all have done, so that the leader's time covers every federate's checks. */
  private void perform(int from, int to) throws RTIexception {
    if (plan.workload() == Workload.STREAM && !leads()) {
      while (player.received < to) {
        long next = Math.min(to, player.received + UPDATES_A_WAIT);
        player.await("the updates", () -> player.received >= next);
      }
    } else {
      for (int serial = from; serial < to; serial++) {
        switch (plan.workload()) {
          case PING -> ping(serial);
          case STEP -> step(serial);
          case CREEP -> hop(serial + 1);
          case STREAM -> player.update(serial);
          case IDLE -> player.rti.evokeMultipleCallbacks(1, 1);
        }
      }
    }
    player.meet("done " + from + " to " + to);
  }

  private void ping(int serial) throws RTIexception {
    long start = System.nanoTime();
    if (leads()) {
      player.send(serial);
    }
    player.await("a ping", () -> player.lastSerial == serial);
    if (!leads()) {
      player.send(serial);
    }
    trips.recordValue(System.nanoTime() - start);
  }

  private void step(int serial) throws RTIexception {
    player.send(serial, player.now() + 1.95);
    player.advanceTo(player.now() + 2);
    if (player.received != (serial + 1L) * (plan.federates() - 1)) {
      player.fail("step " + serial + " ended with " + player.received + " messages");
    }
  }

  private void hop(int hop) throws RTIexception {
    boolean mine = hop % plan.federates() == player.number;
    if (mine) {
      player.send(hop, hop);
    }
    player.nextMessage(mine ? hop : 2e9);
    if (player.now() != hop || !(mine || player.lastSerial == hop)) {
      player.fail("hop " + hop + " was granted " + player.now());
    }
  }
}

package org.tactusrti.benchmarks.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.tactusrti.benchmarks.ChildProcess;
import org.tactusrti.benchmarks.Jvm;
import org.tactusrti.benchmarks.Traffic;
import org.tactusrti.rtiexec.RtiExec;

/**
 * Runs federates in lock step. Half live throughout; the others are killed in turn, and replaced.
 */
public final class Soak {
  private static final int SAMPLES = 10;

  /** The footprints at one moment. The federate is one that lives throughout. */
  public record Sample(long seconds, Footprint daemon, Footprint fedExec, Footprint federate) {}

  /** The counts are of reliable notes, at the federates that were alive at the end. */
  public record Outcome(
      int killed,
      long steps,
      long received,
      long lost,
      long doubled,
      Traffic traffic,
      List<Sample> samples) {}

  private record Started(int number, Process process) {
    String hear() throws IOException {
      return ChildProcess.readAfter(process, SoakFederate.MARK).orElseThrow(this::failure);
    }

    IOException failure() {
      return new IOException("walker " + number + " has failed");
    }

    void tell(String order) throws IOException {
      process.getOutputStream().write((order + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    }
  }

  private final RtiExec daemon;
  private final int size;
  private final List<Started> members = new ArrayList<>();
  private int started;

  private Soak(RtiExec daemon, int size) {
    this.daemon = daemon;
    this.size = size;
  }

  public static Outcome run(int federates, Duration length, Duration betweenKills, String links)
      throws IOException, InterruptedException {
    try (RtiExec daemon = RtiExec.builder().listen("localhost:0").links(links).start()) {
      Soak soak = new Soak(daemon, federates);
      try {
        return soak.run(length, betweenKills);
      } finally {
        soak.members.forEach(member -> member.process().destroyForcibly());
      }
    }
  }

  private Outcome run(Duration length, Duration betweenKills)
      throws IOException, InterruptedException {
    Set<ProcessHandle> others = new HashSet<>(ProcessHandle.current().children().toList());
    while (members.size() < size) {
      others.add(start().process().toHandle());
    }
    for (Started member : members) {
      member.hear();
    }
    ProcessHandle fedExec =
        ProcessHandle.current()
            .children()
            .filter(child -> !others.contains(child))
            .findAny()
            .orElseThrow();
    tellAll("go");

    List<Sample> samples = new ArrayList<>();
    long start = System.nanoTime();
    for (long elapsed = 0; elapsed < length.toNanos(); ) {
      long next = Math.min(System.nanoTime() - start + betweenKills.toNanos(), length.toNanos());
      replaceOne();
      TimeUnit.NANOSECONDS.sleep(next - (System.nanoTime() - start));
      elapsed = System.nanoTime() - start;
      if (elapsed >= length.toNanos() / SAMPLES * (samples.size() + 1)) {
        samples.add(
            new Sample(
                TimeUnit.NANOSECONDS.toSeconds(elapsed),
                Footprint.of(ProcessHandle.current()),
                Footprint.of(fedExec),
                Footprint.of(members.get(0).process().toHandle())));
      }
    }
    return finish(samples);
  }

  private Started start() throws IOException {
    List<String> arguments =
        List.of(daemon.address(), Integer.toString(started), Integer.toString(size));
    Process process =
        Jvm.of(
                List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmx32m"),
                SoakFederate.class,
                arguments)
            .start();
    Started member = new Started(started++, process);
    members.add(member);
    return member;
  }

  private void replaceOne() throws IOException, InterruptedException {
    for (Started member : members) {
      if (!member.process().isAlive()) {
        throw member.failure();
      }
    }
    // The FedExec learns what a federate has sent on direct links only by asking it.
    var unused = Traffic.of(daemon);
    members.remove(size / 2).process().destroyForcibly().waitFor();
    Started heir = start();
    heir.hear();
    heir.tell("go");
  }

  private void tellAll(String order) throws IOException {
    for (Started member : members) {
      member.tell(order);
    }
  }

  private Outcome finish(List<Sample> samples) throws IOException {
    tellAll("stop");
    long steps = 0;
    StringJoiner counts = new StringJoiner(" ");
    for (Started member : members) {
      String[] stepsAndNotes = member.hear().split(" ", -1);
      steps = Math.max(steps, Long.parseLong(stepsAndNotes[0]));
      counts.add(member.number() + "=" + stepsAndNotes[1]);
    }
    tellAll(counts.toString());
    long[] totals = new long[3];
    for (Started member : members) {
      String[] figures = member.hear().split(" ", -1);
      Arrays.setAll(totals, i -> totals[i] + Long.parseLong(figures[i]));
    }
    return new Outcome(
        started - size, steps, totals[0], totals[1], totals[2], Traffic.of(daemon), samples);
  }
}

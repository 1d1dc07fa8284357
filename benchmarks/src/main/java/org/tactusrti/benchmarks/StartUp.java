package org.tactusrti.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How long a federate takes from the launch of its JVM until it has joined a federation that it
 * created. Each run has a new JVM and a new FedExec process; the daemon is already up.
 */
public final class StartUp {
  private StartUp() {}

  /**
   * The seconds that one run took, and their parts.
   *
   * @param jvm from the launch to the federate's {@code main}
   * @param connect loading the LRC and connecting to the daemon
   * @param create reading and merging the modules, and starting the federation in its FedExec
   */
  public record Run(double total, double jvm, double connect, double create, double join) {

    /** The median of each figure on its own, so the parts need not add up to the total. */
    public static Run median(List<Run> runs) {
      return new Run(
          Median.of(runs, Run::total),
          Median.of(runs, Run::jvm),
          Median.of(runs, Run::connect),
          Median.of(runs, Run::create),
          Median.of(runs, Run::join));
    }
  }

  /**
   * Makes the runs one after another, with no warm-up.
   *
   * @param spare whether the daemon has a spare FedExec ready for each run
   * @throws IOException with the federate's reason, if it could not join
   */
  public static List<Run> measure(List<Path> modules, int runs, boolean spare)
      throws IOException, InterruptedException {
    try (BenchmarkDaemon daemon = new BenchmarkDaemon(spare, "auto")) {
      ProcessBuilder federate =
          Jvm.of(
              List.of(),
              StartUpFederate.class,
              Stream.concat(Stream.of(daemon.address()), modules.stream().map(Path::toString))
                  .toList());
      List<Run> results = new ArrayList<>();
      while (results.size() < runs) {
        daemon.awaitSpare();
        results.add(time(federate));
      }
      return results;
    }
  }

  private static Run time(ProcessBuilder federate) throws IOException, InterruptedException {
    long launched = System.nanoTime();
    Process process = federate.start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      Run run = null;
      for (String line; (line = out.readLine()) != null; ) {
        if (line.startsWith(StartUpFederate.JOINED)) {
          run = parse(System.nanoTime() - launched, line);
        } else if (line.startsWith(StartUpFederate.FAILED)) {
          throw new IOException(line.substring(StartUpFederate.FAILED.length()));
        }
      }
      int status = process.waitFor();
      if (run == null || status != 0) {
        throw new IOException("the federate ended with exit status " + status);
      }
      return run;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private static Run parse(long totalNanos, String joined) {
    double total = totalNanos / 1e9;
    double[] parts =
        Arrays.stream(joined.substring(StartUpFederate.JOINED.length()).split(" ", -1))
            .mapToDouble(nanos -> Long.parseLong(nanos) / 1e9)
            .toArray();
    return new Run(total, total - Arrays.stream(parts).sum(), parts[0], parts[1], parts[2]);
  }
}

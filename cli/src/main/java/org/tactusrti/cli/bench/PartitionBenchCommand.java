package org.tactusrti.cli.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tactusrti.benchmarks.partition.CutQuality;
import org.tactusrti.benchmarks.partition.CutTime;
import org.tactusrti.benchmarks.partition.OptimumGap;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "partition",
    description = "Compare HIPART with the baselines and the optimum, and measure speed-up.",
    showDefaultValues = true,
    sortOptions = false)
final class PartitionBenchCommand implements Subcommand {

  /** A part's table, and the rows that go under its name in the JSON. */
  private record Section(List<String> table, List<?> rows) {}

  private interface Part {
    Section measure() throws IOException, InterruptedException;
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return new PartitionBenchCommand().known().keySet().iterator();
    }
  }

  @Parameters(
      paramLabel = "PART",
      completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.",
      showDefaultValue = Visibility.NEVER)
  List<String> parts = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "For the model and the random trees.")
  long seed = 1;

  @Option(names = "--trees", paramLabel = "N", description = "The trees in a row of optimum.")
  int trees = 200;

  @Option(names = "--nodes", paramLabel = "N", description = "The nodes in a tree of size.")
  int nodes = 100_000;

  @Option(names = "--runs", paramLabel = "N", description = "How many runs to take the median of.")
  int runs = 3;

  @Option(
      names = "--referrals",
      paramLabel = "R",
      split = ",",
      description = "For speed-up and simulated.")
  List<Double> referrals = List.of(0.0, 0.2, 0.4);

  @Option(
      names = "--work",
      paramLabel = "US",
      split = ",",
      description = "For those: the microseconds that a transition takes.")
  List<Integer> work = List.of(10, 100, 1000);

  @Option(names = "--federates", paramLabel = "N", description = "For speed-up and memory.")
  int federates = 2;

  @Option(
      names = "--seconds",
      paramLabel = "SECONDS",
      description = "For speed-up: about how long the work takes in one process.")
  double seconds = 9;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "For memory: the time of the first weighing.")
  double time = 1000;

  @Override
  public void run(Terminal terminal) throws WrongUsage, IOException, InterruptedException {
    WrongUsage.requireAtLeast(1, "--trees", trees);
    WrongUsage.requireAtLeast(CutTime.LEAST_NODES, "--nodes", nodes);
    WrongUsage.requireAtLeast(1, "--runs", runs);
    WrongUsage.requireAtLeast(1, "--federates", federates);
    WrongUsage.requireSome("--work", work);
    WrongUsage.requireAtLeast(1, "--work", Collections.min(work));
    WrongUsage.requireSome("--referrals", referrals);
    for (double referral : referrals) {
      WrongUsage.requireWithin(0, 1, "--referrals", referral);
    }
    WrongUsage.requirePositive("--seconds", seconds);
    WrongUsage.requirePositive("--time", time);
    Map<String, Part> known = known();
    for (String part : parts) {
      WrongUsage.requireAmong(known.keySet(), "part", part);
    }
    List<String> lines = new ArrayList<>();
    Map<String, List<?>> rows = new LinkedHashMap<>();
    for (String part : parts.isEmpty() ? known.keySet() : new LinkedHashSet<>(parts)) {
      Section section = requireNonNull(known.get(part)).measure();
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.addAll(section.table());
      rows.put(part.replace('-', '_'), section.rows());
    }
    terminal.result(lines, rows);
  }

  private Map<String, Part> known() {
    Map<String, Part> known = new LinkedHashMap<>();
    known.put("cuts", () -> section(CutQuality.measure(seed), PartitionTables::cuts));
    known.put("optimum", () -> section(OptimumGap.measure(trees, seed), PartitionTables::optimum));
    known.put("size", () -> section(CutTime.measure(nodes, runs, seed), PartitionTables::size));
    known.put(
        "speed-up",
        () ->
            section(
                SpeedUpBench.measure(federates, work, referrals, seconds, runs),
                PartitionTables::speedUp));
    known.put(
        "simulated",
        () -> section(SpeedUpBench.simulate(work, referrals), PartitionTables::simulated));
    known.put(
        "memory",
        () -> section(List.of(SpeedUpBench.weigh(federates, time)), PartitionTables::memory));
    return known;
  }

  private static <R> Section section(List<R> rows, Function<List<R>, List<String>> table) {
    return new Section(table.apply(rows), rows);
  }
}

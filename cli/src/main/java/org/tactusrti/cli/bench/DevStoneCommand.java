package org.tactusrti.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tactusrti.benchmarks.devstone.DevStone;
import org.tactusrti.benchmarks.devstone.DevStone.Run;
import org.tactusrti.benchmarks.devstone.Topology;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "devstone",
    description = "Time the DEVS kernel on a DEVStone model.",
    showDefaultValues = true,
    sortOptions = false)
final class DevStoneCommand implements Subcommand {
  record Conditions(Topology model, int width, int depth, List<Run> runs) {}

  @Option(names = "--model", paramLabel = "MODEL", description = "${COMPLETION-CANDIDATES}.")
  Topology model = Topology.HI;

  @Option(names = "--width", paramLabel = "W", description = "The components of a level.")
  int width = 200;

  @Option(names = "--depth", paramLabel = "D", description = "The levels.")
  int depth = 200;

  @Option(names = "--runs", paramLabel = "N", description = "How many runs to take the median of.")
  int runs = 1;

  @Override
  public void run(Terminal terminal) throws WrongUsage {
    WrongUsage.requireAtLeast(1, "--width", width);
    WrongUsage.requireAtLeast(1, "--depth", depth);
    WrongUsage.requireAtLeast(1, "--runs", runs);
    List<Run> results =
        Stream.generate(new DevStone(model, width, depth)::run).limit(runs).toList();
    Run median = Run.median(results);

    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%s %d × %d: %,d atomic models, %,d internal transitions",
            model,
            width,
            depth,
            median.atomicModels(),
            median.transitions()));
    lines.add("seconds simulate    build  flatten  heap MiB");
    for (int i = 0; i < results.size(); i++) {
      lines.add(row("run " + (i + 1), results.get(i)));
    }
    if (runs > 1) {
      lines.add(row("median", median));
    }
    terminal.result(lines, median, new Conditions(model, width, depth, results));
  }

  private static String row(String label, Run run) {
    return String.format(
        Locale.ROOT,
        "%-7s %8.3f %8.3f %8.3f %9.1f",
        label,
        run.seconds(),
        run.buildSeconds(),
        run.flattenSeconds(),
        run.heapBytes() / 0x1p20);
  }
}

package org.tactusrti.cli.bench;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.tactusrti.benchmarks.scale.RegionCosts;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "regions",
    description = "Time updates and region moves among few regions and among many.",
    showDefaultValues = true,
    sortOptions = false)
final class RegionsCommand implements Subcommand {
  record Figures(
      RegionCosts fewer,
      RegionCosts more,
      double updateGrowth,
      double updateMoveGrowth,
      double subscriptionMoveGrowth) {}

  @Option(
      names = "--fewer",
      paramLabel = "N",
      description = "The regions of the smaller federation.")
  int fewer = 1_000;

  @Option(names = "--more", paramLabel = "N", description = "The regions of the larger.")
  int more = 10_000;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "The operations of each kind in a run.")
  int count = 100_000;

  @Option(names = "--runs", paramLabel = "N", description = "How many runs to take the median of.")
  int runs = 5;

  @Override
  public void run(Terminal terminal) throws IOException, RTIexception, WrongUsage {
    WrongUsage.requireAtLeast(200, "--fewer", fewer);
    WrongUsage.requireAtLeast(fewer, "--more", more);
    WrongUsage.requireAtLeast(1, "--count", count);
    WrongUsage.requireAtLeast(1, "--runs", runs);
    List<RegionCosts> costs = RegionCosts.measure(fewer, more, count, runs);
    RegionCosts few = costs.get(0);
    RegionCosts many = costs.get(1);
    Figures figures =
        new Figures(
            few,
            many,
            many.update() / few.update(),
            many.updateMove() / few.updateMove(),
            many.subscriptionMove() / few.subscriptionMove());
    terminal.result(
        List.of(
            "µs each            update  update move  subscription move",
            row(few),
            row(many),
            row(
                "growth",
                figures.updateGrowth(),
                figures.updateMoveGrowth(),
                figures.subscriptionMoveGrowth())),
        figures);
  }

  private static String row(RegionCosts costs) {
    return row(
        String.format(Locale.ROOT, "%,d regions", costs.regions()),
        costs.update(),
        costs.updateMove(),
        costs.subscriptionMove());
  }

  private static String row(
      String label, double update, double updateMove, double subscriptionMove) {
    return String.format(
        Locale.ROOT, "%-16s %8.2f %12.2f %18.2f", label, update, updateMove, subscriptionMove);
  }
}

package org.tactusrti.cli.bench;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.tactusrti.benchmarks.growth.Growth;
import org.tactusrti.cli.command.ProgressLine;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "growth",
    description = "Run each bulk job at two sizes, and compare its processor time.",
    showDefaultValues = true,
    sortOptions = false)
final class GrowthCommand implements Subcommand {
  private static final int MOST_SIZE = 100_000;

  record Figures(int size, int runs, double limit, double worstRatio, List<Growth> jobs) {}

  static final class Jobs implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Growth.jobs().iterator();
    }
  }

  @Parameters(
      paramLabel = "JOB",
      completionCandidates = Jobs.class,
      showDefaultValue = Visibility.NEVER,
      description = "The jobs to run, or else all: ${COMPLETION-CANDIDATES}.")
  List<String> jobs = new ArrayList<>();

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The smaller size; the larger is ten times that.")
  int size = 3_000;

  @Option(names = "--runs", paramLabel = "N", description = "How many runs to take the least of.")
  int runs = 3;

  @Option(
      names = "--limit",
      paramLabel = "RATIO",
      description = "The status is 1 if any job's ratio is over this.")
  double limit = 15;

  @Override
  public void run(Terminal terminal) throws IOException, RTIexception, WrongUsage, Reported {
    for (String job : jobs) {
      WrongUsage.requireAmong(Growth.jobs(), "job", job);
    }
    WrongUsage.requireWithin(Growth.LEAST_SIZE, MOST_SIZE, "--size", size);
    WrongUsage.requireAtLeast(1, "--runs", runs);
    WrongUsage.requirePositive("--limit", limit);
    List<String> chosen = jobs.isEmpty() ? Growth.jobs() : jobs.stream().distinct().toList();
    List<Growth> results = new ArrayList<>();
    try (ProgressLine progress = terminal.progress("jobs", chosen.size())) {
      Growth.measure(
          chosen,
          size,
          runs,
          result -> {
            results.add(result);
            progress.accept(results.size());
          });
    }
    double worst = results.stream().mapToDouble(Growth::ratio).max().orElseThrow();
    terminal.result(table(results), new Figures(size, runs, limit, worst, results));
    List<String> over =
        results.stream().filter(result -> result.ratio() > limit).map(Growth::job).toList();
    if (!over.isEmpty()) {
      throw new Reported("the ratio is over " + limit + " for " + String.join(", ", over));
    }
  }

  private List<String> table(List<Growth> results) {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%-18s %,9d %,9d %6s",
            "CPU ms at size",
            size,
            Growth.FACTOR * size,
            "ratio"));
    for (Growth result : results) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%-18s %9.1f %9.1f %6.1f",
              result.job(),
              result.smallMs(),
              result.largeMs(),
              result.ratio()));
    }
    return lines;
  }
}

package org.tactusrti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tactusrti.benchmarks.StartUp;
import org.tactusrti.benchmarks.StartUp.Run;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "start-up",
    description = "Time a new JVM as it connects, creates a federation and joins it.")
final class StartUpCommand implements Subcommand {
  record Figures(int modules, double seconds, Run median, List<Run> runs) {}

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many runs to take the median of. Default: ${DEFAULT-VALUE}.")
  int runs = 5;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The FOM modules, in order.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--no-spare",
      description = "Have the daemon start each FedExec on demand, with no warm-up.")
  boolean noSpare;

  @Override
  public void run(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    WrongUsage.requireAtLeast(1, "--runs", runs);
    List<Run> results = StartUp.measure(files, runs, !noSpare);
    Run median = Run.median(results);

    List<String> lines = new ArrayList<>();
    lines.add("seconds    total      jvm  connect   create     join");
    for (int i = 0; i < results.size(); i++) {
      lines.add(row("run " + (i + 1), results.get(i)));
    }
    lines.add(row("median", median));
    terminal.result(lines, new Figures(files.size(), median.total(), median, results));
  }

  private static String row(String label, Run run) {
    return String.format(
        Locale.ROOT,
        "%-7s %8.3f %8.3f %8.3f %8.3f %8.3f",
        label,
        run.total(),
        run.jvm(),
        run.connect(),
        run.create(),
        run.join());
  }
}

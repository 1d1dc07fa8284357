package org.tactusrti.cli.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tactusrti.benchmarks.realtime.Punctuality;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "real-time",
    description = "Measure how late periodic RT-DEVS models are, beside a bare sleeping loop.",
    showDefaultValues = true,
    sortOptions = false)
final class RealTimeBenchCommand implements Subcommand {
  private static final int MOST_MODELS = 100_000;
  private static final int MOST_RATE = 1_000_000;

  @Option(names = "--models", paramLabel = "N", description = "How many models there are.")
  int models = 1000;

  @Option(names = "--rate", paramLabel = "N", description = "Their events a second, all together.")
  int rate = 10_000;

  @Option(names = "--seconds", paramLabel = "SECONDS", description = "How long they run.")
  int seconds = 60;

  @Override
  public void run(Terminal terminal) throws WrongUsage {
    WrongUsage.requireWithin(1, MOST_MODELS, "--models", models);
    WrongUsage.requireWithin(1, MOST_RATE, "--rate", rate);
    WrongUsage.requireAtLeast(1, "--seconds", seconds);

    Punctuality.measure(models, rate, seconds, figures -> print(terminal, figures));
  }

  private void print(Terminal terminal, Punctuality figures) {
    terminal.result(
        List.of(
            String.format(
                Locale.ROOT,
                "%,d events, %,d missed; drift %.1f µs",
                figures.events(),
                figures.missed(),
                figures.driftUs()),
            "lateness, µs      median        p99       most",
            row("RT-DEVS", figures.medianUs(), figures.p99Us(), figures.mostUs()),
            row("bare loop", figures.bareMedianUs(), figures.bareP99Us(), figures.bareMostUs())),
        Map.of("models", models, "rate", rate),
        figures);
  }

  private static String row(String label, double median, double p99, double most) {
    return String.format(Locale.ROOT, "%-13s %10.1f %10.1f %10.1f", label, median, p99, most);
  }
}

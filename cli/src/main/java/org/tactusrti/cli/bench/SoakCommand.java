package org.tactusrti.cli.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tactusrti.benchmarks.soak.Footprint;
import org.tactusrti.benchmarks.soak.Soak;
import org.tactusrti.cli.command.LinksOption;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.wire.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "soak",
    description = "Run a federation for long, killing and replacing its members.",
    showDefaultValues = true,
    sortOptions = false)
final class SoakCommand implements Subcommand {
  @Option(names = "--seconds", paramLabel = "SECONDS", description = "How long it runs.")
  int seconds = 600;

  @Option(names = "--federates", paramLabel = "N", description = "How many take part at a time.")
  int federates = 8;

  @Option(
      names = "--kill-every",
      paramLabel = "SECONDS",
      description = "The time from one kill to the next.")
  int killEvery = 3;

  @Mixin LinksOption links = new LinksOption();

  @Override
  public void run(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    WrongUsage.requireAtLeast(1, "--seconds", seconds);
    WrongUsage.requireWithin(2, Limits.DEFAULT.connections(), "--federates", federates);
    WrongUsage.requireAtLeast(1, "--kill-every", killEvery);
    Soak.Outcome outcome =
        Soak.run(
            federates, Duration.ofSeconds(seconds), Duration.ofSeconds(killEvery), links.mode());
    String summary =
        String.format(
            Locale.ROOT,
            "%,d steps, %,d federates killed; the survivors received %,d messages, lost %,d and had %,d twice",
            outcome.steps(),
            outcome.killed(),
            outcome.received(),
            outcome.lost(),
            outcome.doubled());
    if (outcome.lost() != 0 || outcome.doubled() != 0) {
      throw new IOException(summary);
    }
    String row = "%8s%22s%22s%22s";
    List<String> lines =
        new ArrayList<>(
            List.of(
                summary,
                String.format(
                    Locale.ROOT,
                    "bytes by %s; %,d grants waited for a transient message",
                    outcome.traffic().shares(),
                    outcome.traffic().transientGrants()),
                "heap in KiB / threads / descriptors",
                row.formatted("seconds", "daemon", "FedExec", "federate")));
    for (Soak.Sample sample : outcome.samples()) {
      lines.add(
          row.formatted(
              sample.seconds(),
              cell(sample.daemon()),
              cell(sample.fedExec()),
              cell(sample.federate())));
    }
    terminal.result(lines, outcome, Map.of("links", links.mode()));
  }

  private static String cell(Footprint footprint) {
    return footprint.heapKib() + " / " + footprint.threads() + " / " + footprint.descriptors();
  }
}

package org.tactusrti.cli.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.tactusrti.benchmarks.network.PairStreams;
import org.tactusrti.benchmarks.network.PairStreams.Throughput;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "network",
    description =
        "Stream in four pairs between network namespaces, on the hub and on direct links. It needs Linux and root.",
    showDefaultValues = true,
    sortOptions = false)
final class NetworkCommand implements Subcommand {
  record Comparison(
      int mbit, int payload, int seconds, Throughput hub, Throughput direct, double ratio) {}

  @Option(
      names = "--mbit",
      paramLabel = "RATE",
      description = "Each federate's link, in Mbit/s. The FedExec's has a tenth of that.")
  int mbit = 100;

  @Option(names = "--payload", paramLabel = "BYTES", description = "The size of each message.")
  int payload = 4096;

  @Option(names = "--seconds", paramLabel = "SECONDS", description = "How long each run is timed.")
  int seconds = 10;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "How long the pairs stream before that.")
  int warmUp = 15;

  @Override
  public void run(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    WrongUsage.requireWithin(10, 100_000, "--mbit", mbit);
    WrongUsage.requireWithin(Long.BYTES, 1 << 20, "--payload", payload);
    WrongUsage.requireAtLeast(1, "--seconds", seconds);
    WrongUsage.requireAtLeast(0, "--warm-up", warmUp);
    PairStreams streams =
        new PairStreams(mbit, payload, Duration.ofSeconds(warmUp), Duration.ofSeconds(seconds));
    terminal.note("on the hub");
    Throughput hub = streams.run("hub");
    terminal.note("on direct links");
    Throughput direct = streams.run("direct");
    double ratio = direct.perSecond() / hub.perSecond();
    terminal.result(
        List.of(
            "links     messages/s    Mbit/s     limit  cores  bytes by",
            line("hub", hub, mbit / 10.0),
            line("direct", direct, 4.0 * mbit),
            String.format(Locale.ROOT, "Direct links carry %.1f times the hub's total.", ratio)),
        new Comparison(mbit, payload, seconds, hub, direct, ratio));
  }

  private static String line(String links, Throughput total, double limit) {
    return String.format(
        Locale.ROOT,
        "%-8s %,11.0f %,9.1f %,9.1f %6.2f  %s",
        links,
        total.perSecond(),
        total.mbit(),
        limit,
        total.cores(),
        total.traffic().shares());
  }
}

package org.tactusrti.cli.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tactusrti.benchmarks.scale.LateJoin;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "late-join",
    description = "Time a late joiner's discovery of many objects.",
    showDefaultValues = true,
    sortOptions = false)
final class LateJoinCommand implements Subcommand {
  @Option(names = "--objects", paramLabel = "N", description = "How many there are to discover.")
  int objects = 100_000;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many joiners to take the median of.")
  int runs = 3;

  @Override
  public void run(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    WrongUsage.requireAtLeast(1, "--objects", objects);
    WrongUsage.requireAtLeast(1, "--runs", runs);
    LateJoin join = LateJoin.measure(objects, runs);
    terminal.result(
        List.of(
            String.format(Locale.ROOT, "%,d objects discovered in %.2f s", objects, join.seconds()),
            String.format(
                Locale.ROOT,
                "peak resident MiB: joiner %.0f, owner %.0f, FedExec %.0f",
                join.joinerMib(),
                join.ownerMib(),
                join.fedExecMib())),
        Map.of("objects", objects),
        join);
  }
}

package org.tactusrti.cli.bench;

import org.tactusrti.cli.command.Subcommand;
import picocli.CommandLine.Command;

/** Each benchmark is a subcommand, since each has arguments of its own. */
@Command(
    name = "bench",
    description = "Run a benchmark.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  tactus bench rti ping:2:10000",
      "  tactus bench devstone --model HI --width 200 --depth 200"
    },
    synopsisSubcommandLabel = "NAME",
    commandListHeading = "Benchmarks:%n",
    subcommands = {
      RtiBenchCommand.class,
      StartUpCommand.class,
      GaltCommand.class,
      DevStoneCommand.class,
      RegionsCommand.class,
      LateJoinCommand.class,
      GrowthCommand.class,
      SoakCommand.class,
      NetworkCommand.class,
      HybridCommand.class,
      RealTimeBenchCommand.class,
      PartitionBenchCommand.class
    })
public final class BenchCommand {}

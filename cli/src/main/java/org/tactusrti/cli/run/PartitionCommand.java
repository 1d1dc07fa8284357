package org.tactusrti.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.OutputFile;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.devs.partition.Costs;
import org.tactusrti.devs.partition.Hipart;
import org.tactusrti.devsfederate.placement.CostsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "partition",
    description = "Find where to cut your DEVS model for a number of federates.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {"  tactus partition org.example.Bank -cp classes --federates 4 -o bank.placement"},
    sortOptions = false)
public final class PartitionCommand implements Subcommand {
  @Mixin ModelOptions model = new ModelOptions();

  @Option(
      names = "--federates",
      paramLabel = "N",
      required = true,
      description = "The most federates to use.")
  int federates;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the placement, to edit or to give to run --placement.")
  @Nullable Path output;

  @Option(
      names = "--write-costs",
      paramLabel = "FILE",
      description = "Write the costs, to edit and to give to --costs.")
  @Nullable Path costsOutput;

  @Mixin CutOptions cutting = new CutOptions();

  @Override
  public void run(Terminal terminal) throws IOException, WrongUsage {
    WrongUsage.requireAtLeast(1, "--federates", federates);
    Scenario scenario = model.scenario(false);
    Hipart hipart = cutting.hipart();
    CostSource source = cutting.source();
    OutputFile.requireWritable(output);
    OutputFile.requireWritable(costsOutput);
    Costs costs = source.costs(scenario);
    AutoPlacement found = AutoPlacement.of(costs, hipart, federates);
    if (output != null) {
      OutputFile.write(output, found.placement().toText().getBytes(UTF_8));
    }
    if (costsOutput != null) {
      OutputFile.write(costsOutput, CostsFile.toText(costs).getBytes(UTF_8));
    }
    new PartitionReport(found, federates).print(terminal, scenario, output);
  }
}

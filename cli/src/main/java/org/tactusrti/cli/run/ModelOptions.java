package org.tactusrti.cli.run;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name a user's model and its run. */
final class ModelOptions {
  @Parameters(paramLabel = "CLASS", description = "The model's class, with its package.")
  String model = "";

  @Option(
      names = {"-cp", "--class-path"},
      paramLabel = "PATH",
      description = "Jars and class folders, as for java.")
  List<String> classPath = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A component of the record that the model's constructor takes.")
  Map<String, String> parameters = new LinkedHashMap<>();

  @Mixin SeedOption seed = new SeedOption();

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "The end time. Default: when every model is passive.")
  double until = Double.POSITIVE_INFINITY;

  Scenario scenario(boolean traced) throws WrongUsage {
    WrongUsage.requireNotNegative("--until", until);
    List<String> entries =
        classPath.stream()
            .flatMap(path -> Stream.of(path.split(File.pathSeparator, -1)))
            .filter(entry -> !entry.isEmpty())
            .toList();
    return new Scenario(new ModelClass(model, entries, parameters), seed.value, until, traced);
  }
}

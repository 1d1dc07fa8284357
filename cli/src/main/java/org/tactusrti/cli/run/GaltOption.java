package org.tactusrti.cli.run;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import org.tactusrti.time.Plugins;
import org.tactusrti.time.galt.GaltAlgorithm;
import picocli.CommandLine.Option;

/** The option that chooses the GALT algorithm of the command's own daemon. */
public final class GaltOption {
  public static final String DEFAULT = Plugins.DEFAULT_GALT;

  @Option(
      names = "--galt",
      paramLabel = "NAME",
      description = "The GALT algorithm of a federated run. Default: " + DEFAULT + ".")
  @Nullable String given;

  /** The algorithms on Tactus's own class path, sorted. */
  public static List<String> names() {
    return ServiceLoader.load(GaltAlgorithm.class, GaltOption.class.getClassLoader()).stream()
        .map(provider -> provider.get().name())
        .sorted()
        .toList();
  }

  public String choice() {
    return requireNonNullElse(given, DEFAULT);
  }

  /** Finds a mistyped name before any work is done, and in a run that starts no daemon. */
  public void check() throws WrongUsage {
    if (given != null) {
      WrongUsage.requireAmong(names(), "GALT algorithm", given.split(":", 2)[0].strip());
    }
  }
}

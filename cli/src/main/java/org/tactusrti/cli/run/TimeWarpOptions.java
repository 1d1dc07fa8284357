package org.tactusrti.cli.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.wire.Text;
import picocli.CommandLine.Option;

/** The options that say which federates run ahead. */
final class TimeWarpOptions {
  @Option(
      names = "--optimistic",
      description = "Federates run ahead, and roll back when a message comes late.")
  boolean optimistic;

  @Option(
      names = "--conservative",
      paramLabel = "NAME",
      description = "With --optimistic, a federate that does not. May be repeated.")
  List<String> exceptions = new ArrayList<>();

  @Option(
      names = "--window",
      paramLabel = "TIME",
      description =
          "With --optimistic, how far ahead of GVT they may run. Default: no limit in time.")
  @Nullable Double window;

  void check(boolean federated) throws WrongUsage {
    if (optimistic && !federated) {
      throw new WrongUsage("--optimistic needs --placement or --federates");
    } else if (!optimistic && (window != null || !exceptions.isEmpty())) {
      throw new WrongUsage("--window and --conservative need --optimistic");
    } else if (window != null) {
      WrongUsage.requireNotNegative("--window", window);
    }
  }

  TimeWarpSettings on(Placement placement) throws WrongUsage {
    for (String name : exceptions) {
      if (!placement.federates().contains(name)) {
        throw new WrongUsage(
            "no federate named "
                + Text.quote(name)
                + " for --conservative; there are "
                + String.join(", ", placement.federates()));
      }
    }
    return new TimeWarpSettings(
        placement.federates().stream()
            .filter(name -> optimistic && !exceptions.contains(name))
            .toList(),
        requireNonNullElse(window, Double.POSITIVE_INFINITY));
  }
}

package org.tactusrti.cli.run;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import org.tactusrti.devs.partition.Hipart;
import org.tactusrti.devs.partition.Profile;
import picocli.CommandLine.Option;

/** The options that say how a placement is found. */
final class CutOptions {
  @Option(
      names = "--alpha",
      paramLabel = "SHARE",
      description =
          "How far above the average load a coupled model may be, and stay whole. Default: "
              + Hipart.DEFAULT_ALPHA
              + ".")
  @Nullable Double alpha;

  @Option(
      names = "--costs",
      paramLabel = "FILE",
      description = "Take the costs from this file, and make no profile.")
  @Nullable Path costsFile;

  @Option(
      names = "--profile",
      paramLabel = "N",
      description = "The most transitions to profile. Default: 50 a model, and at least 10,000.")
  @Nullable Integer transitions;

  @Option(names = "--timed", description = "Time the profile's transitions, instead of counting.")
  boolean timed;

  @Option(
      names = "--message-cost",
      paramLabel = "COST",
      description = "How many transitions a message between federates is worth. Default: 1.")
  @Nullable Double messageCost;

  boolean anyGiven() {
    return alpha != null || costsFile != null || shapesProfile();
  }

  private boolean shapesProfile() {
    return transitions != null || timed || messageCost != null;
  }

  Hipart hipart() throws WrongUsage {
    try {
      return alpha == null ? new Hipart() : new Hipart(alpha);
    } catch (IllegalArgumentException outOfRange) {
      throw new WrongUsage("--" + outOfRange.getMessage());
    }
  }

  CostSource source() throws WrongUsage {
    if (costsFile != null) {
      if (shapesProfile()) {
        throw new WrongUsage(
            "with --costs there is no profile; leave out --profile, --timed and --message-cost");
      }
      return new CostSource.Given(costsFile);
    }
    if (transitions != null) {
      WrongUsage.requireAtLeast(1, "--profile", transitions);
    }
    double cost = requireNonNullElse(messageCost, 1.0);
    WrongUsage.requirePositive("--message-cost", cost);
    return new CostSource.Profiled(new Profile(requireNonNullElse(transitions, 0), timed, cost));
  }
}

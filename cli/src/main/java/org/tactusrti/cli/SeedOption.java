package org.tactusrti.cli;

import picocli.CommandLine.Option;

/** The option that fixes a run's random streams. */
final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Equal seeds give equal traces. Default: ${DEFAULT-VALUE}.")
  long value = 1;
}

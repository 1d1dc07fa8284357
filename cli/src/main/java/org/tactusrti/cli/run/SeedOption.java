package org.tactusrti.cli.run;

import picocli.CommandLine.Option;

/** The option that fixes a run's random streams. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Equal seeds give equal traces. Default: ${DEFAULT-VALUE}.")
  public long value = 1;
}

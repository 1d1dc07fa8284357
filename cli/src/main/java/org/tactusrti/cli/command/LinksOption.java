package org.tactusrti.cli.command;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says which direct links a daemon allows. */
public final class LinksOption {
  public static final String DEFAULT = "auto";

  /** The constants are in lower case, as the user types them. */
  public enum Allowed {
    auto,
    hub,
    direct
  }

  @Option(
      names = "--links",
      paramLabel = "MODE",
      description =
          "How messages may go from federate to federate: auto, by shared memory on one host;"
              + " hub, only through the FedExec; direct, also over the network."
              + " Default: "
              + DEFAULT
              + ".")
  public @Nullable Allowed given;

  /** The mode, as {@link org.tactusrti.rtiexec.RtiExec.Builder#links} takes it. */
  public String mode() {
    return given == null ? DEFAULT : given.name();
  }
}

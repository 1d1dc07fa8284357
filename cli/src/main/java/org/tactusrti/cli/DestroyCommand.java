package org.tactusrti.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "destroy",
    description = "Destroy a federation.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {"  tactus destroy Approach", "  tactus destroy Approach --force"})
final class DestroyCommand implements Subcommand {
  @Parameters(paramLabel = "FEDERATION", description = "The federation's name.")
  String federation = "";

  @Option(names = "--force", description = "Resign its federates first.")
  boolean force;

  @Mixin DaemonClient operator = new DaemonClient();

  @Override
  public void run(Terminal terminal) throws IOException, WrongUsage {
    OperatorRequest destroy = DaemonClient.request(OperatorRequest.Kind.DESTROY, federation, "");
    try {
      if (force) {
        operator.ask(
            terminal,
            DaemonClient.request(OperatorRequest.Kind.RESIGN_ALL, federation, ""),
            destroy);
      } else {
        operator.ask(terminal, destroy);
      }
    } catch (Refused e) {
      throw e.reason() == Refusal.Reason.FEDERATES_JOINED && !force
          ? new IOException(e.getMessage() + "; --force resigns them", e)
          : e;
    }
    terminal.result(
        List.of("destroyed " + Text.quote(federation)), Map.of("destroyed", federation));
  }
}

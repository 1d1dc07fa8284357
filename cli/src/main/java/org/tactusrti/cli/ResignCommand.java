package org.tactusrti.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.OperatorRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "resign",
    description = "Resign a federate that is stuck, as if its connection had been lost.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {"  tactus resign Approach Tower"})
final class ResignCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "FEDERATION", description = "The federation's name.")
  String federation = "";

  @Parameters(
      index = "1",
      paramLabel = "FEDERATE",
      description = "The federate's name, as status shows it.")
  String federate = "";

  @Mixin DaemonClient operator = new DaemonClient();

  @Override
  public void run(Terminal terminal) throws IOException, WrongUsage {
    operator.ask(terminal, DaemonClient.request(OperatorRequest.Kind.RESIGN, federation, federate));
    terminal.result(
        List.of("resigned " + Text.quote(federate) + " from " + Text.quote(federation)),
        Map.of("federation", federation, "resigned", federate));
  }
}

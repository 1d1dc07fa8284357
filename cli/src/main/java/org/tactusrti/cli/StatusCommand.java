package org.tactusrti.cli;

import java.io.IOException;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.rtiexec.monitor.StatusJson;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.Situations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "status",
    description = "Show each federate's time, and who holds whom back.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {"  tactus status", "  tactus status --rti localhost:9000 --json"})
final class StatusCommand implements Subcommand {
  @Mixin DaemonClient operator = new DaemonClient();

  @Override
  public void run(Terminal terminal) throws IOException, WrongUsage {
    Situations situations =
        operator
            .ask(terminal, DaemonClient.request(OperatorRequest.Kind.STATUS, "", ""))
            .getSituations();
    terminal.result(StatusReport.lines(situations), StatusJson.of(situations));
  }
}

package org.tactusrti.cli;

import hla.rti1516e.exceptions.NotConnected;
import java.io.IOException;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.rtiexec.monitor.StatusJson;
import org.tactusrti.wire.proto.Operation;
import org.tactusrti.wire.proto.Situations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "status",
    description = "Show each federate's time, and who holds whom back.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {"  tactus status", "  tactus status --rti localhost:9000 --json"})
final class StatusCommand implements Subcommand {
  @Mixin Operator operator = new Operator();

  @Override
  public void run(Terminal terminal) throws IOException, NotConnected, WrongUsage {
    Situations situations =
        operator.ask(terminal, Operator.operation(Operation.Kind.SURVEY, "", "")).getSituations();
    terminal.result(StatusReport.lines(situations), StatusJson.of(situations));
  }
}

package org.tactusrti.cli;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederationExecutionInformationSet;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Map;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "ping",
    description = "Check that a daemon lets a federate in, and answers it.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {"  tactus ping", "  tactus ping --rti localhost:9000"})
final class PingCommand implements Subcommand {
  @Mixin DaemonClient operator = new DaemonClient();

  @Override
  public void run(Terminal terminal) throws RTIexception, WrongUsage {
    Listener listener = new Listener();
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    try {
      rti.connect(listener, CallbackModel.HLA_EVOKED, operator.designator);
      rti.listFederationExecutions();
      rti.evokeCallback(0);
    } catch (InvalidLocalSettingsDesignator e) {
      throw new WrongUsage(String.valueOf(e.getMessage()));
    } finally {
      rti.disconnect();
    }
    terminal.result(
        List.of("the RTI answers; federations: " + listener.federations),
        Map.of("federations", listener.federations));
  }

  private static final class Listener extends NullFederateAmbassador {
    int federations;

    @Override
    public void reportFederationExecutions(FederationExecutionInformationSet all) {
      federations = all.size();
    }
  }
}

package org.tactusrti.cli;

import java.util.Map;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.cli.run.GaltOption;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a script that makes bash complete commands and options.",
    footerHeading = Subcommand.EXAMPLES,
    footer = "  source <(tactus completion)")
final class CompletionCommand implements Subcommand {
  @Spec CommandSpec spec = CommandSpec.create();

  @Override
  public void run(Terminal terminal) {
    CommandSpec tactus = spec.root();
    offerGaltNames(tactus);
    String script = AutoComplete.bash(tactus.name(), tactus.commandLine());
    terminal.result(script.lines().toList(), Map.of("script", script));
  }

  private static void offerGaltNames(CommandSpec command) {
    OptionSpec galt = command.findOption("--galt");
    if (galt != null) {
      command
          .remove(galt)
          .addOption(galt.toBuilder().completionCandidates(GaltOption.names()).build());
    }
    command.subcommands().values().forEach(each -> offerGaltNames(each.getCommandSpec()));
  }
}

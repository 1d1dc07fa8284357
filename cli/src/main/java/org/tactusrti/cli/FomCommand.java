package org.tactusrti.cli;

import picocli.CommandLine.Command;

@Command(
    name = "fom",
    description = "Work with object models.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = FomCheckCommand.class)
final class FomCommand {}

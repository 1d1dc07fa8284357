package org.tactusrti.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tactusrti.cli.bench.BenchCommand;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.cli.demo.DemoCommand;
import org.tactusrti.cli.run.PartitionCommand;
import org.tactusrti.cli.run.RunCommand;
import org.tactusrti.cli.run.UnusableModel;
import org.tactusrti.devs.ModelException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code tactus} command. It exits with 0 when done, 1 on failure and 2 on wrong usage. */
@Command(
    name = "tactus",
    description = "An IEEE 1516-2010 (HLA Evolved) run-time infrastructure.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {"  tactus demo", "  tactus rti-exec", "  tactus status", "  tactus run --help"},
    synopsisSubcommandLabel = "COMMAND")
public final class Tactus {

  private static final String JSON = "--json";

  private static final List<Class<?>> COMMANDS =
      List.of(
          RtiExecCommand.class,
          PingCommand.class,
          StatusCommand.class,
          ResignCommand.class,
          DestroyCommand.class,
          FomCommand.class,
          DemoCommand.class,
          RunCommand.class,
          PartitionCommand.class,
          BenchCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = JSON,
      arity = "0",
      scope = ScopeType.INHERIT,
      description = "Print one JSON object on standard output.")
  boolean json;

  private Tactus() {}

  public static void main(String[] args) {
    // No option has these types, and picocli would load each by reflection.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter out = new PrintWriter(System.out, false, UTF_8);
    // What a user's model prints must not get into the result.
    System.setOut(System.err);
    System.exit(run(out, new PrintWriter(System.err, false, UTF_8), args));
  }

  /** Runs a command line in this JVM and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    // The parser stops at the first mistake, which may come before the option.
    boolean json = Arrays.stream(args).takeWhile(arg -> !arg.equals("--")).anyMatch(JSON::equals);
    Terminal terminal = new Terminal(out, err, json);
    try {
      dispatch(parser(args).parseArgs(args).asCommandLineList(), terminal);
      return ExitCode.OK;
    } catch (ParameterException e) {
      terminal.error(CommandParser.explain(e));
      return ExitCode.USAGE;
    } catch (WrongUsage e) {
      terminal.error(String.valueOf(e.getMessage()));
      return ExitCode.USAGE;
    } catch (Subcommand.Reported e) {
      terminal.note("tactus: " + e.getMessage());
      return ExitCode.SOFTWARE;
    } catch (ModelException | UnusableModel e) {
      terminal.error(String.valueOf(e.getMessage()));
      return ExitCode.SOFTWARE;
    } catch (OutOfMemoryError e) {
      terminal.error(
          "this does not fit in a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB; ask for less, or give a larger -Xmx in JDK_JAVA_OPTIONS");
      return ExitCode.SOFTWARE;
    } catch (RuntimeException | Error e) {
      terminal.bug(e);
      return ExitCode.SOFTWARE;
    } catch (Exception e) {
      terminal.error(requireNonNullElse(e.getMessage(), e.toString()));
      return ExitCode.SOFTWARE;
    }
  }

  /**
   * A parser for this command line. Setting up every command would take much of a short command's
   * time, so if the line starts with a name, only that command is set up.
   */
  static CommandLine parser(String... args) {
    String first = args.length == 0 ? "" : args[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(first))
            .toList();
    boolean all = named.isEmpty() || named.contains(CompletionCommand.class);
    return CommandParser.of(new Tactus(), all ? COMMANDS : named);
  }

  /** Acts on the commands named, from {@code tactus} itself to the innermost. */
  private static void dispatch(List<CommandLine> named, Terminal terminal) throws Exception {
    CommandLine last = named.get(named.size() - 1);
    if (named.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      String usage = last.getUsageMessage(Ansi.OFF);
      terminal.result(usage.lines().toList(), Map.of("usage", usage));
    } else if (named.get(0).isVersionHelpRequested()) {
      String version =
          requireNonNullElse(Tactus.class.getPackage().getImplementationVersion(), "unpackaged");
      terminal.result(List.of("tactus " + version), Map.of("version", version));
    } else if (last.getCommand() instanceof Subcommand subcommand) {
      subcommand.run(terminal);
    } else {
      throw new WrongUsage(CommandParser.askForCommand(last));
    }
  }
}

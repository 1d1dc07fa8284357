package org.tactusrti.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sets up picocli, and words its complaints for a user who knows no Java. */
final class CommandParser {
  private CommandParser() {}

  static CommandLine of(Object command, List<Class<?>> subcommands) {
    ITypeConverter<Integer> integers =
        number(Integer::valueOf, "a whole number of at most 9 digits");
    ITypeConverter<Double> doubles = number(Double::valueOf, "a number");
    CommandLine parser = new CommandLine(command);
    subcommands.forEach(parser::addSubcommand);
    parser
        .setExpandAtFiles(false)
        .registerConverter(int.class, integers)
        .registerConverter(Integer.class, integers)
        .registerConverter(long.class, number(Long::valueOf, "a whole number of at most 18 digits"))
        .registerConverter(double.class, doubles)
        .registerConverter(Double.class, doubles)
        .registerConverter(BigDecimal.class, number(BigDecimal::new, "a number"))
        .registerConverter(Path.class, CommandParser::path);
    // Otherwise it would pass over a word that is no command, and complain of what follows.
    parser.getCommandSpec().parser().stopAtUnmatched(true);
    return parser;
  }

  private static <N> ITypeConverter<N> number(Function<String, N> parse, String kind) {
    return text -> {
      try {
        return parse.apply(text);
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not " + kind);
      }
    };
  }

  /** Java takes the empty name for the working folder, but it is mostly a variable left unset. */
  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the file's name is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException("'" + text + "' cannot name a file: " + e.getReason());
    }
  }

  static String explain(ParameterException mistake) {
    String fact =
        mistake instanceof UnmatchedArgumentException stray && !stray.getUnmatched().isEmpty()
            ? explain(stray.getUnmatched().get(0), stray.getCommandLine())
            : String.valueOf(mistake.getMessage()).replace("option option", "option");
    return fact + "; " + seeHelp(mistake.getCommandLine());
  }

  private static String explain(String stray, CommandLine command) {
    if (stray.startsWith("-")) {
      return "no option named '" + stray + "'";
    }
    return command.getSubcommands().isEmpty()
        ? "'" + stray + "' is an argument too many"
        : "no command named '" + stray + "'; available: " + subcommands(command);
  }

  static String askForCommand(CommandLine group) {
    return "name a command: " + subcommands(group) + "; " + seeHelp(group);
  }

  private static String subcommands(CommandLine group) {
    return String.join(", ", group.getSubcommands().keySet());
  }

  private static String seeHelp(CommandLine command) {
    return "see \"" + command.getCommandSpec().qualifiedName() + " --help\"";
  }
}

package org.tactusrti.cli.command;

import java.util.Collection;
import java.util.List;
import org.tactusrti.wire.Text;

/** A command that does something, once picocli has filled in its options. */
public interface Subcommand {
  /** Heads the command lines that end a command's help. */
  String EXAMPLES = "%nExamples:%n";

  /**
   * Does the work and prints one result.
   *
   * @throws Exception a checked one is a failure that its message explains to the user, and {@link
   *     WrongUsage} one of usage; any other is a bug
   */
  void run(Terminal terminal) throws Exception;

  /** A failure that comes after the result has been printed. */
  final class Reported extends Exception {
    public Reported(String message) {
      super(message);
    }
  }

  /** An argument that no run could accept. */
  final class WrongUsage extends Exception {
    public WrongUsage(String message) {
      super(message);
    }

    public static void requireAtLeast(int least, String option, int value) throws WrongUsage {
      require(value >= least, option, value, "at least " + least);
    }

    public static void requireWithin(int least, int most, String option, Number value)
        throws WrongUsage {
      require(
          value.doubleValue() >= least && value.doubleValue() <= most,
          option,
          value,
          "from " + least + " to " + most);
    }

    public static void requirePositive(String option, double value) throws WrongUsage {
      require(value > 0 && Double.isFinite(value), option, value, "finite and above zero");
    }

    /** Infinity passes. */
    public static void requireNotNegative(String option, double value) throws WrongUsage {
      require(value >= 0, option, value, "zero or more");
    }

    public static void require(boolean fits, String option, Object value, String rule)
        throws WrongUsage {
      if (!fits) {
        throw new WrongUsage(option + " is " + value + "; it must be " + rule);
      }
    }

    public static void requireSome(String option, List<?> values) throws WrongUsage {
      if (values.isEmpty()) {
        throw new WrongUsage(option + " needs at least one value");
      }
    }

    public static void requireAmong(Collection<String> names, String kind, String name)
        throws WrongUsage {
      if (!names.contains(name)) {
        throw new WrongUsage(
            "no "
                + kind
                + " named "
                + Text.quote(name)
                + "; available: "
                + String.join(", ", names));
      }
    }
  }
}

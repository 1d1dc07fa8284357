package org.tactusrti.devsfederate.placement;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.partition.Costs;

/**
 * The file in which a user gives the costs that a placement is found from. A line is {@code model:
 * cost} for computation, or {@code model, model: cost} for the messages between two.
 *
 * @hidden
 */
public final class CostsFile {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final Costs costs;
  private final ModelPaths paths;
  private final Set<Set<Model>> given = new HashSet<>();

  private CostsFile(Network network) {
    costs = new Costs(network);
    paths = new ModelPaths(network.root());
  }

  /**
   * Reads the costs of every model of a network.
   *
   * @throws IOException if the file cannot be read
   * @throws IllegalArgumentException if what it says is at fault, with the file and line
   */
  public static Costs read(Path file, Network network) throws IOException {
    CostsFile reader = new CostsFile(network);
    LineScanner.statements(TextFile.read(file), file).forEach(reader::take);
    try {
      var unused = reader.costs.computation();
    } catch (ModelException omitted) {
      throw new IllegalArgumentException(file + ": " + omitted.getMessage(), omitted);
    }
    return reader.costs;
  }

  private void take(LineScanner line) {
    Model one = model(line);
    Model other = line.take(',') ? model(line) : null;
    if (!line.take(':')) {
      throw malformed(line);
    }
    double cost = number(line);
    try {
      if (other == null) {
        costs.computation(one, cost);
      } else {
        costs.communication(atomic(one), atomic(other), cost);
      }
    } catch (ModelException refused) {
      throw line.fault(String.valueOf(refused.getMessage()));
    }
    if (!given.add(other == null ? Set.of(one) : Set.of(one, other))) {
      throw line.fault(
          other == null
              ? "model " + one + " has a cost already; keep one"
              : one + " and " + other + " have a cost already; give one, for both directions");
    }
  }

  private Model model(LineScanner line) {
    if (line.isAtEnd() || !line.text().contains(":")) {
      throw malformed(line);
    }
    return paths.find(line.name("a model's path"), line.origin());
  }

  private static IllegalArgumentException malformed(LineScanner line) {
    return line.fault(
        "a line is \"model: cost\" or \"model, model: cost\", with quotes around a path that has a space");
  }

  private static Atomic atomic(Model model) {
    if (model instanceof Atomic atomic) {
      return atomic;
    }
    throw new ModelException(model, "it is coupled; give the messages of the atomic models in it");
  }

  private static double number(LineScanner line) {
    String text = line.rest();
    if (!NUMBER.matcher(text).matches()) {
      throw line.fault(
          "\""
              + text
              + "\" is not a cost; write a number such as 1200 or 0.5, with no comma or unit");
    }
    return Double.parseDouble(text);
  }

  /** The text of a file that gives these costs. */
  public static String toText(Costs costs) {
    StringBuilder text = new StringBuilder(LineScanner.HEADING);
    costs.computation().forEach((model, cost) -> text.append(line(name(model), cost)));
    costs
        .communication()
        .forEach(
            (pair, cost) -> text.append(line(name(pair.one()) + ", " + name(pair.other()), cost)));
    return text.toString();
  }

  private static String name(Model model) {
    return LineScanner.quoted(model.path());
  }

  private static String line(String subject, double cost) {
    return subject + ": " + BigDecimal.valueOf(cost).stripTrailingZeros().toPlainString() + "\n";
  }
}

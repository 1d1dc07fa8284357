package org.tactusrti.devsfederate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devsfederate.placement.Placement;

/**
 * A federated run: the model, where its parts run, and how. Immutable. Every federate of a run
 * needs the same model, placement, seed, end time and tracing, which the {@link Synchronizer}
 * checks.
 */
public final class Plan {
  final Supplier<? extends Model> model;
  final Placement placement;
  private final String structure;

  // Set only on a fresh copy, before anyone else sees it.
  long seed = 1;
  double until = Double.POSITIVE_INFINITY;
  boolean traced;
  int mostRounds = Simulator.DEFAULT_MOST_ROUNDS;
  String federation = "devs";
  String rti = "";
  Duration timeout = Duration.ofMinutes(5);
  Set<String> optimists = Set.of();
  double window = Double.POSITIVE_INFINITY;

  private Plan(Supplier<? extends Model> model, Placement placement, String structure) {
    this.model = model;
    this.placement = placement;
    this.structure = structure;
  }

  /**
   * Checks a model and its placement.
   *
   * @param model makes a new, equal model at each call
   * @throws ModelException if the model, or a model's place, is at fault
   * @throws IllegalArgumentException if the placement names what is not there
   */
  public static Plan of(Supplier<? extends Model> model, Placement placement) {
    Network network = new Network(model.get());
    var unused = RemoteOutputs.of(network, placement.assign(network));
    CRC32 structure = new CRC32();
    for (Model atomic : network.atomics()) {
      addLine(atomic.path(), structure);
    }
    for (Output<?> port : network.outputs().toList()) {
      addLine(
          String.join(
              " ",
              port.toString(),
              port.type().getTypeName(),
              Double.toString(port.leastDelay()),
              network.destinations(port).toString()),
          structure);
    }
    return new Plan(model, placement, hex(structure));
  }

  private static void addLine(String line, CRC32 checksum) {
    checksum.update(line.getBytes(UTF_8));
    checksum.update('\n');
  }

  private static String hex(CRC32 checksum) {
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  private Plan copy() {
    Plan copy = new Plan(model, placement, structure);
    copy.seed = seed;
    copy.until = until;
    copy.traced = traced;
    copy.mostRounds = mostRounds;
    copy.federation = federation;
    copy.rti = rti;
    copy.timeout = timeout;
    copy.optimists = optimists;
    copy.window = window;
    return copy;
  }

  /** What every model's random streams derive from; 1 by default. */
  public Plan seed(long value) {
    Plan changed = copy();
    changed.seed = value;
    return changed;
  }

  /** Runs up to and including this time; by default, until all is passive. */
  public Plan until(double time) {
    if (!(time >= 0)) {
      throw new IllegalArgumentException("the end time is " + time + "; it must be zero or more");
    }
    Plan changed = copy();
    changed.until = time;
    return changed;
  }

  /** Whether the federates send {@link Eos} their trace; by default they do not. */
  public Plan traced(boolean value) {
    Plan changed = copy();
    changed.traced = value;
    return changed;
  }

  /**
   * How many rounds one time may have before that is taken for an endless loop; 100,000 by default.
   */
  public Plan mostRounds(int rounds) {
    if (rounds < 1) {
      throw new IllegalArgumentException(
          "the most rounds is " + rounds + "; it must be at least 1");
    }
    Plan changed = copy();
    changed.mostRounds = rounds;
    return changed;
  }

  /** The federation's name; {@code devs} by default. */
  public Plan federation(String name) {
    Plan changed = copy();
    changed.federation = name;
    return changed;
  }

  /** The local settings designator with which federates connect. */
  public Plan rti(String localSettings) {
    Plan changed = copy();
    changed.rti = localSettings;
    return changed;
  }

  /** How long a federate waits for the start; five minutes by default. */
  public Plan timeout(Duration patience) {
    Plan changed = copy();
    changed.timeout = patience;
    return changed;
  }

  /**
   * Has these federates run ahead and roll back; by default none does.
   *
   * @throws ModelException if the state of one of their models cannot be saved
   */
  public Plan optimistic(Collection<String> federates) {
    for (String name : federates) {
      if (!federates().contains(name)) {
        throw new IllegalArgumentException(
            "the placement has no federate "
                + name
                + " to run optimistically; it has "
                + String.join(", ", federates()));
      }
    }
    Set<String> names = Set.copyOf(federates);
    if (!names.isEmpty()) {
      Set<Model> checked = new HashSet<>();
      placement
          .assign(new Network(model.get()))
          .forEach(
              (atomic, place) -> {
                if (names.contains(place)) {
                  for (Model at = atomic; at != null && checked.add(at); at = at.parent()) {
                    Simulator.requireReversible(at);
                  }
                }
              });
    }
    Plan changed = copy();
    changed.optimists = names;
    return changed;
  }

  /**
   * How far ahead of GVT an optimistic federate may run; by default only a count of rounds limits
   * it.
   */
  public Plan window(double time) {
    if (!(time >= 0)) {
      throw new IllegalArgumentException("the window is " + time + "; it must be zero or more");
    }
    Plan changed = copy();
    changed.window = time;
    return changed;
  }

  /** The names of the federates that run models. */
  public List<String> federates() {
    return placement.federates();
  }

  /** What all federates must agree on, one term a line. */
  String terms() {
    CRC32 places = new CRC32();
    places.update(placement.toText().getBytes(UTF_8));
    return String.join(
        "\n",
        "seed " + seed,
        "end time " + until,
        "tracing " + (traced ? "on" : "off"),
        "model " + structure,
        "placement " + hex(places));
  }
}

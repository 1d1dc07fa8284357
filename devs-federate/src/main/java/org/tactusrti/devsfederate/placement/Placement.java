package org.tactusrti.devsfederate.placement;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;

/**
 * Says which federate runs which model. A path may name a coupled model, and so all inside it; the
 * most specific path wins. Immutable.
 */
public final class Placement {
  private static final Set<String> RESERVED = Set.of("Synchronizer", "EOS");

  /** Where each federate was first named. */
  private final SortedMap<String, String> origins = new TreeMap<>();

  private final SortedMap<String, Entry> entries = new TreeMap<>(Model.PATH_ORDER);

  private Placement(List<FederateLine> lines, String origin) {
    if (lines.isEmpty()) {
      throw new IllegalArgumentException(
          origin + "the placement names no federate; it needs at least one, with its models");
    }
    for (FederateLine line : lines) {
      checkFederate(line);
      origins.putIfAbsent(line.federate(), line.origin());
      line.paths().forEach(path -> add(new Entry(line.federate(), path, line.origin())));
    }
  }

  /**
   * A placement from the paths of each federate's models.
   *
   * @throws IllegalArgumentException if a model is placed twice, or a name is malformed or reserved
   */
  public static Placement of(Map<String, List<String>> modelPathsByFederate) {
    return new Placement(
        new TreeMap<>(modelPathsByFederate)
            .entrySet().stream()
                .map(each -> new FederateLine(each.getKey(), each.getValue(), ""))
                .toList(),
        "");
  }

  /**
   * Reads a placement file.
   *
   * @throws IOException if the file cannot be read
   * @throws IllegalArgumentException if what it says is at fault, with the file and line
   */
  public static Placement read(Path file) throws IOException {
    return new Placement(PlacementFormat.parse(TextFile.read(file), file), file + ": ");
  }

  private static void checkFederate(FederateLine line) {
    String name = line.federate();
    if (!isName(name)) {
      throw new IllegalArgumentException(
          line.origin()
              + "\""
              + name
              + "\" cannot name a federate: a name is not empty, and has no control character and no space around it");
    }
    if (RESERVED.contains(name)) {
      throw new IllegalArgumentException(
          line.origin()
              + "the name "
              + name
              + " is reserved for a federate that every run has; choose another");
    }
  }

  private void add(Entry entry) {
    String path = entry.path();
    if (!List.of(path.split("\\.", -1)).stream().allMatch(Placement::isName)) {
      throw new IllegalArgumentException(
          entry.origin()
              + "\""
              + path
              + "\" is not a model's path, which is names with a dot between them");
    }
    Entry earlier = entries.putIfAbsent(path, entry);
    if (earlier != null) {
      throw new IllegalArgumentException(
          "%smodel %s is placed twice, on %s and on %s; keep one"
              .formatted(entry.origin(), path, earlier.federate(), entry.federate()));
    }
  }

  private static boolean isName(String name) {
    return !name.isEmpty()
        && name.equals(name.strip())
        && name.chars().noneMatch(Character::isISOControl);
  }

  /** The federates' names, sorted. */
  public List<String> federates() {
    return List.copyOf(origins.keySet());
  }

  /**
   * The federate of each atomic model, in the order of their paths.
   *
   * @throws ModelException if a model is omitted, or one that uses SELECT is split
   * @throws IllegalArgumentException if a path names no model, or a federate is left with none
   * @hidden
   */
  public Map<Atomic, String> assign(Network network) {
    Map<Atomic, String> assigned = Assignment.of(network, entries.values());
    Set<String> busy = Set.copyOf(assigned.values());
    origins.forEach(
        (federate, origin) -> {
          if (!busy.contains(federate)) {
            throw new IllegalArgumentException(
                origin
                    + "federate "
                    + federate
                    + " is left with no atomic model; give it one, or remove it");
          }
        });
    return assigned;
  }

  /** The text of a placement file, the same for all equal placements. */
  public String toText() {
    return PlacementFormat.format(federates(), entries.values());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Placement that && toText().equals(that.toText());
  }

  @Override
  public int hashCode() {
    return toText().hashCode();
  }

  @Override
  public String toString() {
    return toText();
  }
}

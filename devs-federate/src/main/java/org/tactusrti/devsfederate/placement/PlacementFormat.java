package org.tactusrti.devsfederate.placement;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The syntax of a placement file. Whatever version 1 accepts, every later release must too. */
final class PlacementFormat {
  private PlacementFormat() {}

  static List<FederateLine> parse(String text, Path file) {
    return LineScanner.statements(text, file).stream()
        .map(PlacementFormat::federateAndPaths)
        .toList();
  }

  private static FederateLine federateAndPaths(LineScanner line) {
    String federate = line.name("a federate's name");
    if (!line.take(':')) {
      throw line.fault(
          "expected a colon after "
              + federate
              + "; a line is \"federate: model, model\", with quotes around a name that has a space");
    }
    List<String> paths = new ArrayList<>();
    while (!line.isAtEnd()) {
      String path = line.name("a model's path");
      paths.add(path);
      if (!line.take(',') && !line.isAtEnd()) {
        throw line.fault(
            "expected a comma after "
                + path
                + ", or quotes around a path that has a space or a colon");
      }
    }
    return new FederateLine(federate, paths, line.origin());
  }

  static String format(List<String> federates, Collection<Entry> entries) {
    Map<String, List<Entry>> byFederate = entries.stream().collect(groupingBy(Entry::federate));
    StringBuilder text = new StringBuilder(LineScanner.HEADING);
    for (String federate : federates) {
      String paths =
          byFederate.getOrDefault(federate, List.of()).stream()
              .map(entry -> " " + LineScanner.quoted(entry.path()))
              .collect(joining(","));
      text.append(LineScanner.quoted(federate)).append(':').append(paths).append('\n');
    }
    return text.toString();
  }
}

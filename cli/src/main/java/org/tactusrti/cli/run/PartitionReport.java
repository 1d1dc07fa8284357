package org.tactusrti.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.Decimals;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.devs.partition.Partitioning;

/** Prints the placement that was found for the number of federates asked for. */
record PartitionReport(AutoPlacement found, int asked) {
  record Summary(int federates, double maxLoadOverMean, double cutShare) {}

  record Part(String federate, double computation, double communication, List<String> models) {}

  record Details(
      double cut,
      double objective,
      List<Part> partitions,
      List<String> tree,
      String placement,
      List<String> notes) {}

  Summary summary() {
    return new Summary(found.federates().size(), found.maxLoadOverMean(), found.cutShare());
  }

  /** The summary in a sentence, and then the notes. */
  List<String> verdict() {
    String figures =
        String.format(
            Locale.ROOT,
            "The largest load is %.2f times the mean over %d, and %.1f%% of the traffic is cut.",
            found.maxLoadOverMean(),
            asked,
            100 * found.cutShare());
    return Stream.concat(Stream.of(figures), notes().stream()).toList();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (found.federates().size() < asked) {
      notes.add(
          "It uses %s of the %s federates, since messages cost too much for a further cut; if they are cheaper than that, say so with --message-cost or --costs."
              .formatted(found.federates().size(), asked));
    }
    found.bonds().ifPresent(why -> notes.add("Some models stay together: " + why + "."));
    return notes;
  }

  void print(Terminal terminal, Scenario scenario, @Nullable Path written) {
    Partitioning partitioning = found.cut().partitioning();
    List<String> tree = found.cut().picture(found.federates());
    List<Part> parts = parts();
    String placement = found.placement().toText();
    List<String> lines = new ArrayList<>(tree);
    lines.add("");
    lines.add("federate    computation  communication");
    for (Part part : parts) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%-10s %12s %14s",
              part.federate(),
              Decimals.rounded(part.computation()),
              Decimals.rounded(part.communication())));
    }
    lines.add("");
    lines.addAll(verdict());
    lines.add(
        written == null
            ? "Add --output FILE to write the placement."
            : "The placement is in " + written + "; give it to run --placement.");
    terminal.result(
        lines,
        new RunReport.Conditions(scenario.model().name(), scenario.seed()),
        summary(),
        new Details(partitioning.cut(), partitioning.objective(), parts, tree, placement, notes()));
  }

  private List<Part> parts() {
    List<List<String>> paths = found.cut().paths();
    List<Part> parts = new ArrayList<>();
    for (Partitioning.Load load : found.cut().partitioning().loads()) {
      int i = parts.size();
      parts.add(
          new Part(
              found.federates().get(i), load.computation(), load.communication(), paths.get(i)));
    }
    return parts;
  }
}

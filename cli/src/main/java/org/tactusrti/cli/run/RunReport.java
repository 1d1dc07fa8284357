package org.tactusrti.cli.run;

import static org.tactusrti.cli.command.Decimals.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import org.tactusrti.cli.command.Decimals;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.statistics.ConfidenceInterval;
import org.tactusrti.devs.statistics.Replications;
import org.tactusrti.devsfederate.Rollbacks;

/** Prints the results of {@code tactus run}. */
record RunReport(Terminal terminal, Scenario scenario) {
  private static final double LEVEL = 0.95;

  record Conditions(String model, long seed) {}

  /** A seed is text, since many readers of JSON would round a number so large. */
  record Replication(String seed, double time, SortedMap<String, Double> results) {}

  record Replicated(
      SortedMap<String, ConfidenceInterval> results, List<Replication> replications) {}

  void print(Outcome outcome, TraceRecorder.Summary summary) {
    print(outcome, summary, Rollbacks.NONE, Map.of());
  }

  /** The same with further JSON keys, given as a record or a map. */
  void print(Outcome outcome, TraceRecorder.Summary summary, Rollbacks undone, Object more) {
    List<String> lines = table(outcome.results(), Decimals::rounded);
    lines.add(
        "%s, and ended at time %s (seed %s)."
            .formatted(summary.took(), rounded(outcome.time()), scenario.seed()));
    if (undone.count() > 0) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%,d rollbacks undid %,d rounds and retracted %,d messages.",
              undone.count(),
              undone.rounds(),
              undone.retractions()));
    }
    if (summary.traceSha256() != null) {
      lines.add("Trace SHA-256: " + summary.traceSha256());
    }
    terminal.result(
        lines,
        conditions(),
        summary,
        outcome,
        Map.of(
            "rollbacks",
            undone.count(),
            "rounds_undone",
            undone.rounds(),
            "retractions",
            undone.retractions()),
        more);
  }

  void print(Replications replications, TraceRecorder.Summary summary) {
    SortedMap<String, ConfidenceInterval> intervals = replications.intervals(LEVEL);
    List<String> lines =
        table(intervals, each -> rounded(each.mean()) + " ± " + rounded(each.halfWidth()));
    lines.add(
        String.format(
            Locale.ROOT,
            "%d replications took %.1f s (seed %d). The intervals are at %.0f%%.",
            replications.runs().size(),
            summary.seconds(),
            scenario.seed(),
            100 * LEVEL));
    List<Replication> runs = new ArrayList<>();
    for (Replications.Run run : replications.runs()) {
      Outcome outcome = run.outcome();
      runs.add(new Replication(Long.toString(run.seed()), outcome.time(), outcome.results()));
    }
    terminal.result(lines, conditions(), summary, new Replicated(intervals, runs));
  }

  /** Prints the report of a federate other than EOS, which alone has the results. */
  void printDone(String federate, TraceRecorder.Summary summary) {
    terminal.result(
        List.of("Federate " + federate + " is done; EOS has the results."),
        conditions(),
        summary,
        Map.of("federate", federate));
  }

  private Conditions conditions() {
    return new Conditions(scenario.model().name(), scenario.seed());
  }

  private static <V> List<String> table(Map<String, V> results, Function<V, String> text) {
    int width = results.keySet().stream().mapToInt(String::length).max().orElse(0);
    List<String> lines = new ArrayList<>();
    results.forEach(
        (name, value) ->
            lines.add(name + " ".repeat(width - name.length() + 2) + text.apply(value)));
    return lines;
  }
}

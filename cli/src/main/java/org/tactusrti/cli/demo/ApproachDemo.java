package org.tactusrti.cli.demo;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.cli.local.FederateProgram;
import org.tactusrti.cli.local.LocalFederation;
import org.tactusrti.cli.local.Trace;
import org.tactusrti.examples.e01approach.Aircraft;
import org.tactusrti.examples.e01approach.Tower;

/** Example 1: two aircraft and a tower, as plain HLA federates. */
final class ApproachDemo {
  private static final String INTRODUCTION =
      """
      Two aircraft approach one runway, and a tower decides who lands first. Each is a
      process of its own, time-regulating and time-constrained. The aircraft move in
      steps, by time advance request (TAR). The tower sleeps until something happens,
      by next message request (NMR).
      """;

  record Summary(
      String demo,
      long seed,
      String galt,
      String traceSha256,
      int events,
      int grants,
      int processes,
      double seconds) {}

  record Landing(String callsign, double time) {}

  record Landings(List<Landing> landings, List<String> held) {
    String sentence() {
      return landings.stream()
          .map(
              landing ->
                  "%s landed at %s s%s."
                      .formatted(
                          landing.callsign(),
                          landing.time(),
                          held.contains(landing.callsign()) ? ", after holding" : ""))
          .collect(joining(" "));
    }
  }

  private ApproachDemo() {}

  static void run(DemoCommand options, Terminal terminal)
      throws IOException, InterruptedException, WrongUsage {
    long started = System.nanoTime();
    Trace trace;
    int processes;
    try (LocalFederation federation = options.startDaemon()) {
      trace = federation.run(federates(options.seed.value));
      processes = federation.processes();
    }
    Summary summary =
        new Summary(
            options.name,
            options.seed.value,
            options.galt.choice(),
            trace.sha256(),
            trace.events().size(),
            trace.grants().size(),
            processes,
            Math.round((System.nanoTime() - started) / 1e6) / 1e3);
    Landings results = landings(trace);
    terminal.result(account(trace, results, summary), summary, results);
  }

  private static List<String> account(Trace trace, Landings results, Summary summary) {
    List<String> lines = new ArrayList<>(INTRODUCTION.lines().toList());
    lines.add("");
    lines.addAll(trace.table());
    lines.add("");
    lines.add(results.sentence());
    lines.add(
        String.format(
            Locale.ROOT,
            "%d events and %d grants in %d processes took %.1f s (seed %d, GALT by %s).",
            summary.events(),
            summary.grants(),
            summary.processes(),
            summary.seconds(),
            summary.seed(),
            summary.galt()));
    lines.add("Trace SHA-256: " + summary.traceSha256());
    return lines;
  }

  private static List<FederateProgram> federates(long seed) {
    return List.of(
        aircraft("ALPHA", seed),
        aircraft("BRAVO", seed),
        new FederateProgram("TOWER", Tower.class, List.of("2")));
  }

  private static FederateProgram aircraft(String callsign, long seed) {
    return new FederateProgram(callsign, Aircraft.class, List.of(callsign, Long.toString(seed)));
  }

  private static Landings landings(Trace trace) {
    return new Landings(
        trace.ofKind("landing").stream().map(e -> new Landing(e.source(), e.time())).toList(),
        trace.ofKind("hold").stream().map(Trace.Entry::source).toList());
  }
}

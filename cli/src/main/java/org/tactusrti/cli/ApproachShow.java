package org.tactusrti.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tactusrti.cli.Subcommand.WrongUsage;
import org.tactusrti.cli.demo.ApproachDemo;
import org.tactusrti.cli.demo.Demo;
import org.tactusrti.cli.demo.LocalFederation;
import org.tactusrti.cli.demo.Trace;

/** Runs the demo of plain HLA federates, and prints its story. */
final class ApproachShow {
  record Summary(
      String demo,
      long seed,
      String galt,
      String traceSha256,
      int events,
      int grants,
      int processes,
      double seconds) {}

  private ApproachShow() {}

  static void run(DemoCommand options, Terminal terminal)
      throws IOException, InterruptedException, WrongUsage {
    Demo demo = new ApproachDemo();
    long started = System.nanoTime();
    Trace trace;
    int processes;
    try (LocalFederation federation = options.startDaemon()) {
      trace = federation.run(demo.federates(options.seed.value));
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
    Demo.Results results = demo.results(trace);
    terminal.result(account(demo, trace, results, summary), summary, results);
  }

  private static List<String> account(
      Demo demo, Trace trace, Demo.Results results, Summary summary) {
    List<String> lines = new ArrayList<>(demo.introduction().lines().toList());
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
}

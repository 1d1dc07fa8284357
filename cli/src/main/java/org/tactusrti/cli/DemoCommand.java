package org.tactusrti.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tactusrti.cli.demo.ApproachDemo;
import org.tactusrti.cli.demo.Demo;
import org.tactusrti.cli.demo.LocalFederation;
import org.tactusrti.cli.demo.Trace;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.wire.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "demo", description = "Run an example across real processes, and tell the story.")
final class DemoCommand implements Subcommand {
  private static final SortedMap<String, Demo> DEMOS =
      new TreeMap<>(Map.of("approach", new ApproachDemo()));

  record Summary(
      String demo,
      long seed,
      String galt,
      String traceSha256,
      int events,
      int grants,
      int processes,
      double seconds) {}

  @Parameters(paramLabel = "NAME", arity = "0..1", description = "Default: ${DEFAULT-VALUE}.")
  String name = "approach";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Equal seeds give equal traces. Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(
      names = "--galt",
      paramLabel = "NAME",
      description = "The GALT algorithm. Default: ${DEFAULT-VALUE}.")
  String galt = GaltAlgorithm.DEFAULT;

  @Override
  public void run(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    Demo demo = DEMOS.get(name);
    if (demo == null) {
      throw new WrongUsage(
          "no demo named "
              + Text.quote(name)
              + "; available: "
              + String.join(", ", DEMOS.keySet()));
    }
    long started = System.nanoTime();
    Trace trace;
    int processes;
    try (LocalFederation federation = startDaemon()) {
      trace = federation.run(demo.federates(seed));
      processes = federation.processes();
    }
    Summary summary =
        new Summary(
            name,
            seed,
            galt,
            trace.sha256(),
            trace.events().size(),
            trace.grants().size(),
            processes,
            Math.round((System.nanoTime() - started) / 1e6) / 1e3);
    Demo.Results results = demo.results(trace);
    terminal.result(account(demo, trace, results, summary), summary, results);
  }

  private LocalFederation startDaemon() throws IOException, WrongUsage {
    try {
      return new LocalFederation(galt);
    } catch (IllegalArgumentException unknownAlgorithm) {
      throw new WrongUsage(String.valueOf(unknownAlgorithm.getMessage()));
    }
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

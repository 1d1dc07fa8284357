package org.tactusrti.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.demo.ApproachDemo;
import org.tactusrti.cli.demo.BufProcDemo;
import org.tactusrti.cli.demo.Demo;
import org.tactusrti.cli.demo.LocalFederation;
import org.tactusrti.cli.demo.Trace;
import org.tactusrti.cli.plot.Plot;
import org.tactusrti.cli.run.FederatedRun;
import org.tactusrti.cli.run.ModelClass;
import org.tactusrti.cli.run.Recording;
import org.tactusrti.cli.run.Scenario;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;
import org.tactusrti.examples.e02bufproc.BufProc;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.wire.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "demo",
    description = "Run an example across real processes, and tell the story.",
    sortOptions = false)
final class DemoCommand implements Subcommand {
  /** Spelt as they are typed. */
  enum Mode {
    sequential,
    federated
  }

  record Summary(
      String demo,
      long seed,
      String galt,
      String traceSha256,
      int events,
      int grants,
      int processes,
      double seconds) {}

  /** A sequential run has no GALT algorithm. */
  record Conditions(String demo, Mode mode, long seed, @Nullable String galt) {}

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "buf-proc or approach. Default: ${DEFAULT-VALUE}.")
  String name = "buf-proc";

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

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "For buf-proc: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  Mode mode = Mode.federated;

  @Option(names = "--jobs", paramLabel = "N", description = "For buf-proc: how many jobs arrive.")
  @Nullable Integer jobs;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "For buf-proc: plot the queue's length as a PNG.")
  @Nullable Path plot;

  @Override
  public void run(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    switch (name) {
      case "approach" -> runFederates(new ApproachDemo(), terminal);
      case "buf-proc" -> runBufProc(terminal);
      default ->
          throw new WrongUsage(
              "no demo named " + Text.quote(name) + "; available: approach, buf-proc");
    }
  }

  private void runBufProc(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    int count = requireNonNullElse(jobs, BufProcDemo.DEFAULTS.jobs());
    WrongUsage.requireAtLeast(1, "--jobs", count);
    OutputFile.requireWritable(plot);
    var model = new ModelClass(BufProc.class.getName(), List.of(), Map.of("jobs", "" + count));
    var scenario = new Scenario(model, seed, Double.POSITIVE_INFINITY, true);
    boolean federated = mode == Mode.federated;

    Recording recording = new Recording();
    BufProcDemo demo = new BufProcDemo();
    Consumer<Event> trace = recording.andThen(demo);
    Outcome outcome;
    int processes = 1;
    try (ProgressLine progress = terminal.progress("time", BufProcDemo.expectedEnd(count))) {
      if (federated) {
        Duration timeout = Duration.ofSeconds(FederatedRun.DEFAULT_TIMEOUT_SECONDS);
        FederatedRun run = new FederatedRun(scenario, BufProcDemo.PLACEMENT, timeout);
        try (LocalFederation federation = startDaemon()) {
          outcome = run.runIn(federation, trace, progress);
          processes = federation.processes();
        }
      } else {
        outcome = scenario.run(trace, progress);
      }
    }
    Recording.Summary summary = recording.summary(true, processes);
    BufProcDemo.Results results = BufProcDemo.Results.of(outcome);
    if (plot != null) {
      OutputFile.write(plot, Plot.png(List.of(demo.panel(results))));
    }

    List<String> lines = new ArrayList<>(demo.account(results, federated));
    lines.add("");
    lines.add(summary.took() + " (seed " + seed + (federated ? ", GALT by " + galt : "") + ").");
    lines.add("Trace SHA-256: " + summary.traceSha256());
    terminal.result(
        lines, new Conditions(name, mode, seed, federated ? galt : null), summary, results);
  }

  private void runFederates(Demo demo, Terminal terminal)
      throws IOException, InterruptedException, WrongUsage {
    if (mode != Mode.federated || jobs != null || plot != null) {
      throw new WrongUsage("demo " + name + " is always federated, and takes no --jobs or --plot");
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

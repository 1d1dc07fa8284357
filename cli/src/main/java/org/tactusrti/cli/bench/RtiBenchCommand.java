package org.tactusrti.cli.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.benchmarks.rti.Case;
import org.tactusrti.benchmarks.rti.CaseRunner;
import org.tactusrti.benchmarks.rti.Figures;
import org.tactusrti.benchmarks.rti.Workload;
import org.tactusrti.cli.command.LinksOption;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.wire.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rti",
    description = "Time round trips, time advances and updates, beside bare sockets.",
    sortOptions = false)
final class RtiBenchCommand implements Subcommand {
  record Row(
      String length,
      String workload,
      int federates,
      int count,
      int payload,
      double inFloors,
      double ofStepFloor,
      double cores,
      Figures median,
      List<Figures> runs) {}

  @Parameters(
      paramLabel = "CASE",
      description =
          "WORKLOAD:FEDERATES:COUNT[:PAYLOAD], of ping, step, creep, stream, idle or pause. Default: the short runs and then the long ones, which take some minutes.")
  List<String> cases = new ArrayList<>();

  @Option(
      names = "--short",
      description = "Make the standard short runs, which end before the JIT has settled.")
  boolean shortRuns;

  @Option(names = "--long", description = "Make the standard long runs, in which the JIT settles.")
  boolean longRuns;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "How many interleaved runs to take the median of. Default: ${DEFAULT-VALUE}.")
  int runs = 1;

  @Option(
      names = "--per-jvm",
      paramLabel = "N",
      description = "How many federates share a process. Default: ${DEFAULT-VALUE}.")
  int perJvm = 1;

  @Option(
      names = "--heap",
      paramLabel = "MIB",
      description = "The heap of each federate process. Default: the JVM's.")
  @Nullable Integer heap;

  @Option(
      names = "--no-spare",
      description = "Have the daemon start each FedExec on demand, with no warm-up.")
  boolean noSpare;

  @Mixin LinksOption links = new LinksOption();

  @Option(
      names = "--always-direct",
      description = "Give the federates the setting links=direct, to use links even in lock step.")
  boolean alwaysDirect;

  @Override
  public void run(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    WrongUsage.requireAtLeast(1, "--runs", runs);
    WrongUsage.requireAtLeast(1, "--per-jvm", perJvm);
    if (heap != null) {
      WrongUsage.requireAtLeast(8, "--heap", heap);
    }
    List<Case> plans = plans();
    CaseRunner runner =
        new CaseRunner(
            perJvm,
            heap == null ? List.of() : List.of("-Xmx" + heap + "m"),
            !noSpare,
            links.mode(),
            alwaysDirect);
    Map<Case, List<Figures>> results = new LinkedHashMap<>();
    for (int run = 1; run <= runs; run++) {
      for (Case plan : plans) {
        terminal.note("run " + run + " of " + runs + ": " + plan);
        results.computeIfAbsent(plan, first -> new ArrayList<>()).add(runner.run(plan));
      }
    }
    List<String> lines = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    lines.add(
        line(
            "case",
            "length",
            "result",
            "R, µs",
            "against R",
            "step floor",
            "of it",
            "FedExec, µs",
            "cores",
            "links",
            "bytes by"));
    results.forEach(
        (plan, all) -> {
          Figures median = Figures.median(all);
          lines.add(line(plan, median));
          rows.add(
              new Row(
                  length(plan),
                  plan.workload().toString(),
                  plan.federates(),
                  plan.count(),
                  plan.payload(),
                  median.inFloors(),
                  median.ofStepFloor(),
                  median.cores(),
                  median,
                  all));
        });
    terminal.result(lines, Map.of("cases", rows), Map.of("links", links.mode()));
  }

  private List<Case> plans() throws WrongUsage {
    List<Case> plans = new ArrayList<>();
    boolean all = cases.isEmpty() && !shortRuns && !longRuns;
    if (all || shortRuns) {
      plans.addAll(Case.SHORT);
    }
    if (all || longRuns) {
      plans.addAll(Case.LONG);
    }
    for (String text : cases) {
      try {
        plans.add(Case.parse(text));
      } catch (IllegalArgumentException e) {
        throw new WrongUsage("cannot run case " + Text.quote(text) + ": " + e.getMessage());
      }
    }
    return plans;
  }

  private static String length(Case plan) {
    return Case.SHORT.contains(plan) ? "short" : Case.LONG.contains(plan) ? "long" : "other";
  }

  private static String line(Case plan, Figures figures) {
    String result =
        switch (plan.workload()) {
          case PING -> format("median %.0f µs, p99 %.0f µs", figures.medianUs(), figures.p99Us());
          case STEP -> format("%,.0f steps/s", figures.perSecond());
          case CREEP -> format("%,.0f hops/s", figures.perSecond());
          case STREAM -> format("%,.0f updates/s", figures.perSecond());
          case IDLE, PAUSE -> format("%.2f %% of a core", 100 * figures.cores());
        };
    String againstFloor =
        switch (plan.workload()) {
          case PING, STEP, CREEP -> format("%.1f R", figures.inFloors());
          case STREAM -> format("%.3g per R", 1 / figures.inFloors());
          case IDLE, PAUSE -> "";
        };
    boolean steps = plan.workload() == Workload.STEP;
    return line(
        plan.toString(),
        length(plan),
        result,
        format("%.0f", figures.floorUs()),
        againstFloor,
        steps ? format("%,.0f/s", figures.stepFloorPerSecond()) : "",
        steps ? format("%.2f", figures.ofStepFloor()) : "",
        format("%.1f", figures.fedExecCpuUs()),
        format("%.2f", figures.cores()),
        Long.toString(figures.traffic().directLinks()),
        figures.traffic().shares());
  }

  private static String line(String... cells) {
    return format("%-22s %-6s %-26s %6s %11s %10s %5s %11s %5s %5s  %s", (Object[]) cells);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

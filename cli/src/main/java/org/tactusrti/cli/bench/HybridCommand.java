package org.tactusrti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.OutputFile;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.cli.plot.Panel;
import org.tactusrti.cli.plot.Plot;
import org.tactusrti.examples.e03robot.Robot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "hybrid",
    description =
        "Time the wheelchair against window and lookahead, and federated against one process.",
    showDefaultValues = true,
    sortOptions = false)
final class HybridCommand implements Subcommand {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--engine", paramLabel = "ENGINE", description = "${COMPLETION-CANDIDATES}.")
  Robot.Engine engine = Robot.Engine.octave;

  @Option(
      names = "--windows",
      paramLabel = "W",
      split = ",",
      description = "Each is run in one process.")
  List<Double> windows = List.of(0.1, 0.3, 1.0, 3.0, 10.0);

  @Option(
      names = "--lookaheads",
      paramLabel = "L",
      split = ",",
      description = "Each is run federated; from 0 to 0.2.")
  List<Double> lookaheads = List.of(0.0, 0.01, 0.2);

  @Option(
      names = "--window",
      paramLabel = "W",
      description = "The window of the federated runs, and of the one beside them.")
  double window = 1;

  @Option(
      names = "--warm-up",
      paramLabel = "ROUNDS",
      description = "Rounds of messages before the clock starts. With 0, the JVMs are cold.")
  int warmUp = 2000;

  @Option(names = "--runs", paramLabel = "N", description = "How many turns to take the median of.")
  int runs = 3;

  @Option(names = "--plot", paramLabel = "FILE", description = "Plot both sweeps as a PNG.")
  @Nullable Path plot;

  @Override
  public void run(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    WrongUsage.requireAtLeast(1, "--runs", runs);
    WrongUsage.requireAtLeast(0, "--warm-up", warmUp);
    WrongUsage.requireSome("--windows", windows);
    WrongUsage.requireSome("--lookaheads", lookaheads);
    OutputFile.requireWritable(plot);
    HybridBench bench;
    try {
      bench = new HybridBench(engine, windows, lookaheads, window, warmUp);
    } catch (IllegalArgumentException e) {
      throw new WrongUsage(String.valueOf(e.getMessage()));
    }
    HybridBench.Figures figures = bench.measure(spec.root().userObject().getClass(), runs);
    if (plot != null) {
      OutputFile.write(plot, Plot.png(panels(figures)));
    }
    terminal.result(
        table(figures), Map.of("engine", engine, "runs", runs, "warm_up", warmUp), figures);
  }

  private List<String> table(HybridBench.Figures figures) {
    List<String> lines = new ArrayList<>(List.of("In one process, with the " + engine + " engine"));
    lines.add(String.format(Locale.ROOT, "%10s %9s %9s", "window", "windows", "seconds"));
    for (var row : figures.byWindow()) {
      lines.add(
          String.format(
              Locale.ROOT, "%10s %,9d %9.3f", row.window(), row.windows(), row.seconds()));
    }
    lines.add("");
    lines.add("Federated, with a window of " + window);
    lines.add(
        String.format(
            Locale.ROOT,
            "%10s %9s %9s %21s",
            "lookahead",
            "windows",
            "seconds",
            "times one process"));
    for (var row : figures.byLookahead()) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%10s %,9d %9.3f %21.3f",
              row.lookahead(),
              row.windows(),
              row.seconds(),
              row.overOneProcess()));
    }
    return lines;
  }

  private static List<Panel> panels(HybridBench.Figures figures) {
    return List.of(
        panel(
            "In one process",
            new Panel.Axis("window, s", Panel.Scale.LOGARITHMIC),
            figures.byWindow().stream().map(HybridBench.ByWindow::window).toList(),
            figures.byWindow().stream().map(HybridBench.ByWindow::seconds).toList()),
        panel(
            "Federated",
            new Panel.Axis("lookahead, s", Panel.Scale.LINEAR),
            figures.byLookahead().stream().map(HybridBench.ByLookahead::lookahead).toList(),
            figures.byLookahead().stream().map(HybridBench.ByLookahead::seconds).toList()));
  }

  private static Panel panel(String title, Panel.Axis axis, List<Double> x, List<Double> seconds) {
    return new Panel(
        title,
        axis,
        new Panel.Axis("run time, s", Panel.Scale.WHOLE_NUMBERS),
        List.of(new Panel.Series("start-up aside", Panel.Style.MARKED, x, seconds)));
  }
}

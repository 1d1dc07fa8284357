package org.tactusrti.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tactusrti.benchmarks.galt.Experiment;
import org.tactusrti.benchmarks.galt.GaltFederate;
import org.tactusrti.benchmarks.galt.Measurements;
import org.tactusrti.cli.command.Decimals;
import org.tactusrti.cli.command.OutputFile;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.cli.local.FederateProgram;
import org.tactusrti.cli.local.LocalFederation;
import org.tactusrti.cli.local.Trace;
import org.tactusrti.cli.plot.Plot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "galt",
    description = {
      "Time advances from request to grant, under each GALT algorithm.",
      "Varies one of period, lookahead, federates and messages at a time, from lookahead 1.9, the"
          + " most federates and the fewest messages. The federate processes serve every point."
          + " The daemon runs as with --single-process, so one warm-up does for every FedExec."
    },
    showDefaultValues = true,
    sortOptions = false)
final class GaltCommand implements Subcommand {
  record Summary(Measurements.Lead lead, double seconds, List<GaltReport.Row> points) {}

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the figures as CSV.")
  @Nullable Path csv;

  @Option(names = "--plot", paramLabel = "FILE", description = "Plot the means as a PNG.")
  @Nullable Path plot;

  @Option(
      names = "--periods",
      paramLabel = "MS",
      split = ",",
      defaultValue = "0.001,0.01,0.1,0.3,1,2,5,10",
      description = "The periods of mattern-periodic.")
  List<Double> periods = new ArrayList<>();

  @Option(
      names = "--held-periods",
      paramLabel = "MS",
      split = ",",
      defaultValue = "0.001,2",
      description = "Its periods while something else is varied.")
  List<Double> heldPeriods = new ArrayList<>();

  @Option(
      names = "--lookaheads",
      paramLabel = "L",
      split = ",",
      defaultValue = "0.2,1.9,5,20,100",
      description = "The lookaheads. The step is 2.")
  List<Double> lookaheads = new ArrayList<>();

  @Option(
      names = "--federates",
      paramLabel = "N",
      split = ",",
      defaultValue = "2,3,4,5,6",
      description = "The numbers of federates.")
  List<Integer> federates = new ArrayList<>();

  @Option(
      names = "--messages",
      paramLabel = "N",
      split = ",",
      defaultValue = "1,5,20,100",
      description = "How many each federate sends in a step.")
  List<Integer> messages = new ArrayList<>();

  @Option(names = "--seconds", paramLabel = "SECONDS", description = "How long each point runs.")
  double seconds = 1.2;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "How long to run before measuring.")
  double warmUp = 50;

  @Override
  public void run(Terminal terminal) throws IOException, InterruptedException, WrongUsage {
    Experiment experiment =
        new Experiment(
            checked("--periods", periods, 0.001, 1000),
            checked("--held-periods", heldPeriods, 0.001, 1000),
            checked("--lookaheads", lookaheads, 0.001, 1000),
            checked("--federates", federates, 2, 6),
            checked("--messages", messages, 1, 1000));
    check("--seconds", seconds, 0.001, 600);
    check("--warm-up", warmUp, 0, 600);
    OutputFile.requireWritable(csv);
    OutputFile.requireWritable(plot);

    int points = experiment.points().size();
    terminal.note(
        String.format(
            Locale.ROOT,
            "measuring %d points, for at least %.0f s",
            points,
            warmUp + points * seconds));
    long started = System.nanoTime();
    Measurements measurements = measure(experiment);
    double took = Math.round((System.nanoTime() - started) / 1e6) / 1e3;

    GaltReport report = new GaltReport(measurements);
    try {
      if (csv != null) {
        OutputFile.write(csv, report.csv().getBytes(UTF_8));
      }
      if (plot != null) {
        OutputFile.write(plot, Plot.png(report.panels()));
      }
    } catch (IOException e) {
      // The figures took minutes to measure, so they are shown although the command fails.
      report.table().forEach(terminal::note);
      throw e;
    }
    terminal.result(report.table(), new Summary(measurements.lead(), took, report.rows()));
  }

  private Measurements measure(Experiment experiment) throws IOException, InterruptedException {
    List<FederateProgram> processes = new ArrayList<>();
    for (int number = 0; number < experiment.processes(); number++) {
      List<String> arguments = experiment.arguments(number, duration(warmUp), duration(seconds));
      processes.add(new FederateProgram(Integer.toString(number), GaltFederate.class, arguments));
    }
    try (LocalFederation federation = LocalFederation.forBenchmark()) {
      Trace trace = federation.run(processes);
      return new Measurements(experiment, trace.events().stream().map(Trace.Entry::value).toList());
    }
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** Returns the values in rising order, each once. */
  private static <V extends Number> List<V> checked(
      String option, List<V> values, double least, double most) throws WrongUsage {
    WrongUsage.requireSome(option, values);
    for (V value : values) {
      check(option, value, least, most);
    }
    return values.stream().distinct().sorted().toList();
  }

  /** Three decimals are all that a period can have. */
  private static void check(String option, Number number, double least, double most)
      throws WrongUsage {
    double value = number.doubleValue();
    if (!(value >= least && value <= most)) {
      throw new WrongUsage(
          "%s has %s; it must be from %s to %s"
              .formatted(option, number, Decimals.plain(least), Decimals.plain(most)));
    } else if (BigDecimal.valueOf(value).stripTrailingZeros().scale() > 3) {
      throw new WrongUsage(option + " has " + number + "; it takes at most three decimals");
    }
  }
}

package org.tactusrti.cli.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tactusrti.cli.plot.Panel;
import org.tactusrti.cli.plot.TextPlot;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.statistics.ConfidenceInterval;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.examples.e02bufproc.BufProc;

/** Example 2, an M/M/1 queue: follows its trace, and sets its results beside queueing theory. */
public final class BufProcDemo implements Consumer<Event> {
  static final BufProc.Parameters DEFAULTS = new BufProc.Parameters();
  public static final Placement PLACEMENT =
      Placement.of(Map.of("DEVS", List.of("GENR", "BUFF", "TRANSD"), "CSIM", List.of("PROC")));

  private static final double LOAD = DEFAULTS.arrivalRate() / DEFAULTS.serviceRate();
  private static final double TIME_IN_SYSTEM = 1 / DEFAULTS.serviceRate() / (1 - LOAD);
  private static final double QUEUE_LENGTH = LOAD * LOAD / (1 - LOAD);
  private static final int TEXT_COLUMNS = 72;
  private static final int PLOT_COLUMNS = 340;

  /** The interval is that of the mean time in the system, at 95%. */
  record Results(
      int jobs,
      double meanTimeInSystem,
      List<Double> confidenceInterval,
      double meanQueueLength,
      double utilization,
      double time) {

    static Results of(Outcome outcome) {
      var estimate =
          new ConfidenceInterval(
              outcome.result("TRANSD.mean_time_in_system"), outcome.result("TRANSD.half_width_95"));
      return new Results(
          (int) outcome.result("TRANSD.jobs"),
          estimate.mean(),
          List.of(estimate.low(), estimate.high()),
          outcome.result("BUFF.mean_queue_length"),
          outcome.result("PROC.utilization"),
          outcome.time());
    }
  }

  private final QueueHistory queue = new QueueHistory();

  /** The approximate time at which the last of this many jobs arrives. */
  static double expectedEnd(int jobs) {
    return jobs / DEFAULTS.arrivalRate();
  }

  @Override
  public void accept(Event event) {
    switch (event.source()) {
      case "GENR" -> queue.change(event.time(), 1);
      case "BUFF" -> queue.change(event.time(), -1);
      default -> queue.change(event.time(), 0);
    }
  }

  List<String> account(Results results, boolean federated) {
    List<String> lines = new ArrayList<>();
    lines.add("BUF-PROC is a queue with one server. GENR makes jobs, BUFF keeps them until");
    lines.add("PROC is free, and TRANSD times them. PROC is a CSIM-style process; the rest");
    lines.add(
        federated
            ? "are DEVS models in another federate. Synchronizer starts the run, EOS ends it."
            : "are DEVS models. Here all four run in one process.");
    lines.add(
        String.format(
            Locale.ROOT,
            "%,d jobs arrive at rate %s and are served at rate %s, both exponential.",
            results.jobs(),
            DEFAULTS.arrivalRate(),
            DEFAULTS.serviceRate()));
    lines.add("");
    lines.add("Jobs waiting in BUFF, at their most");
    lines.addAll(
        TextPlot.lines(
            queue.longestIn(TEXT_COLUMNS),
            String.format(Locale.ROOT, "time %,.0f", results.time())));
    lines.add("");
    lines.add(String.format(Locale.ROOT, "%-22s %9s %7s", "", "simulated", "theory"));
    List<Double> interval = results.confidenceInterval();
    lines.add(
        row("mean time in system", results.meanTimeInSystem(), TIME_IN_SYSTEM)
            + String.format(
                Locale.ROOT, "   95%% interval %.2f to %.2f", interval.get(0), interval.get(1)));
    lines.add(row("mean queue length", results.meanQueueLength(), QUEUE_LENGTH));
    lines.add(row("utilization", results.utilization(), LOAD));
    return lines;
  }

  Panel panel(Results results) {
    double end = results.time();
    List<Double> ends = List.of(0.0, end);
    return new Panel(
        String.format(Locale.ROOT, "BUF-PROC: the queue during %,d jobs", results.jobs()),
        new Panel.Axis("simulated time", Panel.Scale.LINEAR),
        new Panel.Axis("jobs waiting in BUFF", Panel.Scale.WHOLE_NUMBERS),
        List.of(
            new Panel.Series(
                String.format(Locale.ROOT, "most in each %.3g units of time", end / PLOT_COLUMNS),
                Panel.Style.STEPS,
                IntStream.range(0, PLOT_COLUMNS).mapToObj(i -> i * end / PLOT_COLUMNS).toList(),
                Arrays.stream(queue.longestIn(PLOT_COLUMNS)).asDoubleStream().boxed().toList()),
            level("mean", results.meanQueueLength(), ends),
            level("mean in theory", QUEUE_LENGTH, ends)));
  }

  private static Panel.Series level(String name, double value, List<Double> ends) {
    return new Panel.Series(
        String.format(Locale.ROOT, "%s, %.2f", name, value),
        Panel.Style.DASHED,
        ends,
        List.of(value, value));
  }

  private static String row(String figure, double simulated, double theory) {
    return String.format(Locale.ROOT, "%-22s %9.2f %7.1f", figure, simulated, theory);
  }
}

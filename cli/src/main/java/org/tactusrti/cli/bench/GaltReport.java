package org.tactusrti.cli.bench;

import static org.tactusrti.cli.command.Decimals.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tactusrti.benchmarks.galt.Algorithm;
import org.tactusrti.benchmarks.galt.ExperimentPoint;
import org.tactusrti.benchmarks.galt.Measurements;
import org.tactusrti.benchmarks.galt.Measurements.Figures;
import org.tactusrti.benchmarks.galt.Measurements.Lead;
import org.tactusrti.benchmarks.galt.Sweep;
import org.tactusrti.benchmarks.galt.Sweep.Curve;
import org.tactusrti.benchmarks.galt.Sweep.Factor;
import org.tactusrti.cli.plot.Panel;
import org.tactusrti.cli.plot.Panel.Axis;
import org.tactusrti.cli.plot.Panel.Scale;
import org.tactusrti.cli.plot.Panel.Series;
import org.tactusrti.cli.plot.Panel.Style;

/** The figures of {@code bench galt} as rows, as CSV, as a table and as panels. */
final class GaltReport {
  private static final String CSV_HEADER =
      "varied,algorithm,period_ms,lookahead,federates,messages,steps,received,grants,mean_us,median_us";

  record Row(
      String varied,
      String algorithm,
      @Nullable Double periodMs,
      double lookahead,
      int federates,
      int messages,
      int steps,
      long received,
      long grants,
      double meanUs,
      double medianUs) {}

  private final Measurements measurements;
  private final List<Sweep> sweeps;

  GaltReport(Measurements measurements) {
    this.measurements = measurements;
    this.sweeps = measurements.experiment().sweeps();
  }

  /** A row for each point of each sweep. */
  List<Row> rows() {
    return sweeps.stream().flatMap(sweep -> rows(sweep).stream()).toList();
  }

  private List<Row> rows(Sweep sweep) {
    return sweep.curves().stream()
        .flatMap(curve -> curve.points().stream().distinct())
        .map(point -> row(sweep.factor(), point, measurements.at(point)))
        .toList();
  }

  private static Row row(Factor varied, ExperimentPoint point, Figures figures) {
    return new Row(
        varied.name().toLowerCase(Locale.ROOT),
        point.algorithm().name(),
        point.algorithm().period(),
        point.lookahead(),
        point.federates(),
        point.messages(),
        figures.steps(),
        figures.received(),
        figures.grants(),
        figures.meanUs(),
        figures.medianUs());
  }

  String csv() {
    StringBuilder csv = new StringBuilder(CSV_HEADER).append('\n');
    for (Row row : rows()) {
      csv.append(
          String.format(
              Locale.ROOT,
              "%s,%s,%s,%s,%d,%d,%d,%d,%d,%.3f,%.3f\n",
              row.varied(),
              row.algorithm(),
              plain(row.periodMs()),
              plain(row.lookahead()),
              row.federates(),
              row.messages(),
              row.steps(),
              row.received(),
              row.grants(),
              row.meanUs(),
              row.medianUs()));
    }
    return csv.toString();
  }

  List<String> table() {
    List<String> lines = new ArrayList<>();
    lines.add("Microseconds from request to grant, in steps of " + ExperimentPoint.STEP + ".");
    for (Sweep sweep : sweeps) {
      lines.add("");
      lines.add(title(sweep.factor()));
      lines.add(
          "algorithm         period ms  lookahead  federates  messages    grants       mean     median");
      for (Row row : rows(sweep)) {
        lines.add(
            String.format(
                Locale.ROOT,
                "%-16s %10s %10s %10d %9d %9d %10.1f %10.1f",
                row.algorithm(),
                plain(row.periodMs()),
                plain(row.lookahead()),
                row.federates(),
                row.messages(),
                row.grants(),
                row.meanUs(),
                row.medianUs()));
      }
    }
    Lead lead = measurements.lead();
    lines.add("");
    lines.add(
        String.format(
            Locale.ROOT,
            "At its best period, %s ms, mattern-periodic takes %.2f times as long as mattern"
                + " (by the median, %.2f).",
            plain(lead.bestPeriodMs()),
            lead.meanRatio(),
            lead.medianRatio()));
    return lines;
  }

  List<Panel> panels() {
    Axis wait = new Axis("Mean time from request to grant (ms)", Scale.LOGARITHMIC);
    return sweeps.stream()
        .map(
            sweep ->
                new Panel(
                    title(sweep.factor()),
                    axis(sweep.factor()),
                    wait,
                    sweep.curves().stream().map(curve -> series(sweep, curve)).toList()))
        .toList();
  }

  private Series series(Sweep sweep, Curve curve) {
    boolean level = curve.points().size() > 1 && curve.points().stream().distinct().count() == 1;
    return new Series(
        curve.name().replaceFirst(".*:period=(.*)", "periodic, $1 ms"),
        level ? Style.DASHED : Style.MARKED,
        sweep.values(),
        curve.points().stream().map(point -> measurements.at(point).meanUs() / 1e3).toList());
  }

  private static Axis axis(Factor factor) {
    return switch (factor) {
      case PERIOD -> new Axis("GALT period (ms)", Scale.LOGARITHMIC);
      case LOOKAHEAD ->
          new Axis("Lookahead (the step is " + ExperimentPoint.STEP + ")", Scale.LOGARITHMIC);
      case FEDERATES -> new Axis("Federates", Scale.WHOLE_NUMBERS);
      case MESSAGES -> new Axis("Messages that each federate sends in a step", Scale.LOGARITHMIC);
    };
  }

  private String title(Factor factor) {
    ExperimentPoint base = measurements.experiment().base(Algorithm.MATTERN);
    String lookahead = "lookahead " + plain(base.lookahead());
    String federates = base.federates() + " federates";
    String messages =
        base.messages() + (base.messages() == 1 ? " message" : " messages") + " a step";
    return switch (factor) {
      case PERIOD -> "By period (" + String.join(", ", lookahead, federates, messages) + ")";
      case LOOKAHEAD -> "By lookahead (" + federates + ", " + messages + ")";
      case FEDERATES -> "By federates (" + lookahead + ", " + messages + ")";
      case MESSAGES -> "By messages (" + lookahead + ", " + federates + ")";
    };
  }
}

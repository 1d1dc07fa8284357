package org.tactusrti.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tactusrti.benchmarks.partition.CutQuality;
import org.tactusrti.benchmarks.partition.CutTime;
import org.tactusrti.benchmarks.partition.OptimumGap;
import org.tactusrti.cli.command.Decimals;

/** The figures of {@code bench partition}, for a person. */
final class PartitionTables {
  private PartitionTables() {}

  static List<String> cuts(List<CutQuality> rows) {
    List<String> lines = new ArrayList<>();
    lines.add("CHCS                  HIPART            random       round-robin");
    lines.add("partitions" + "  max/mean     cut".repeat(3));
    for (CutQuality row : rows) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%10d %s %s %s",
              row.partitions(),
              cells(row.hipart()),
              cells(row.random()),
              cells(row.roundRobin())));
    }
    return lines;
  }

  private static String cells(CutQuality.Score score) {
    return String.format(
        Locale.ROOT, "%9.2f %6.1f%%", score.maxLoadOverMean(), 100 * score.cutShare());
  }

  static List<String> optimum(List<OptimumGap> rows) {
    List<String> lines = new ArrayList<>();
    lines.add("above the optimum                    HIPART   random  round-robin");
    lines.add("edges  partitions     mean   worst  optimal     mean         mean");
    for (OptimumGap row : rows) {
      lines.add(
          String.format(
              Locale.ROOT,
              "1-%-3d %11d %7.1f%% %6.1f%% %7.0f%% %7.1f%% %11.1f%%",
              row.mostEdgeCost(),
              row.partitions(),
              100 * row.mean(),
              100 * row.worst(),
              100 * row.optimal(),
              100 * row.randomMean(),
              100 * row.roundRobinMean()));
    }
    return lines;
  }

  static List<String> size(List<CutTime> rows) {
    List<String> lines =
        new ArrayList<>(List.of("tree       nodes  partitions  first, s  median, s  max/mean"));
    for (CutTime row : rows) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%-6s %,9d %,11d %9.3f %10.3f %9.2f",
              row.shape(),
              row.nodes(),
              row.partitions(),
              row.firstSeconds(),
              row.seconds(),
              row.maxLoadOverMean()));
    }
    return lines;
  }

  static List<String> speedUp(List<SpeedUpBench.Measured> rows) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Speed-up over the sequential kernel, on real federates",
                "work, µs  referral  seconds alone  conservative  optimistic  from cold  rollbacks"));
    rows.forEach(
        row ->
            lines.add(
                String.format(
                    Locale.ROOT,
                    "%8d %9.2f %14.2f %13.2f %11.2f %10.2f %,10d",
                    row.workUs(),
                    row.referral(),
                    row.seconds(),
                    row.conservative(),
                    row.optimistic(),
                    row.optimisticCold(),
                    row.rollbacks())));
    return lines;
  }

  static List<String> simulated(List<SpeedUpBench.Simulated> rows) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Speed-up with a core for each federate: simulated, not measured",
                "work, µs  federates  referral  conservative  optimistic"));
    rows.forEach(
        row ->
            lines.add(
                String.format(
                    Locale.ROOT,
                    "%8d %10d %9.2f %13.2f %11.2f",
                    row.workUs(),
                    row.federates(),
                    row.referral(),
                    row.conservative(),
                    row.optimistic())));
    return lines;
  }

  static List<String> memory(List<SpeedUpBench.Memory> rows) {
    return rows.stream()
        .map(
            row ->
                String.format(
                    Locale.ROOT,
                    "The largest heap of an optimistic federate is %.2f MiB at time %s, and %.2f MiB at ten times that; the run had %,d rollbacks.",
                    row.earlyMib(),
                    Decimals.rounded(row.time()),
                    row.lateMib(),
                    row.rollbacks()))
        .toList();
  }
}

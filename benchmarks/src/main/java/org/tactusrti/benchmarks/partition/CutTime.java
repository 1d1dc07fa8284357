package org.tactusrti.benchmarks.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tactusrti.benchmarks.Median;
import org.tactusrti.devs.RandomStream;
import org.tactusrti.devs.partition.Hipart;
import org.tactusrti.devs.partition.Partitioning;
import org.tactusrti.devs.partition.TaskTree;

/**
 * How long HIPART takes over a large tree, which has been built.
 *
 * @param firstSeconds the first run, which for the first row is in code not yet compiled
 * @param seconds the median run
 */
public record CutTime(
    String shape,
    int nodes,
    int partitions,
    double firstSeconds,
    double seconds,
    double maxLoadOverMean) {
  public static final int LEAST_NODES = 1024;
  private static final int MOST_EDGE_COST = 10;

  private record Run(double seconds, double maxLoadOverMean) {}

  /** For each shape, into 32 partitions and into 1,024. */
  public static List<CutTime> measure(int nodes, int runs, long seed) {
    List<CutTime> rows = new ArrayList<>();
    for (CutShape shape : CutShape.values()) {
      String name = shape.name().toLowerCase(Locale.ROOT);
      TaskTree tree = shape.tree(nodes, MOST_EDGE_COST, new RandomStream(seed, name));
      for (int partitions : List.of(32, LEAST_NODES)) {
        List<Run> all = Stream.generate(() -> run(tree, partitions)).limit(runs).toList();
        Run first = all.get(0);
        rows.add(
            new CutTime(
                name,
                nodes,
                partitions,
                first.seconds,
                Median.of(all, Run::seconds),
                first.maxLoadOverMean));
      }
    }
    return rows;
  }

  private static Run run(TaskTree tree, int partitions) {
    long start = System.nanoTime();
    Partitioning made = new Hipart().cut(tree, partitions);
    return new Run((double) (System.nanoTime() - start) / 1e9, made.maxLoadOverMean());
  }
}

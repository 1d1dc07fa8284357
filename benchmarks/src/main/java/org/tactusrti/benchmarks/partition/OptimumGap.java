package org.tactusrti.benchmarks.partition;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.tactusrti.devs.RandomStream;
import org.tactusrti.devs.partition.AtRandom;
import org.tactusrti.devs.partition.Hipart;
import org.tactusrti.devs.partition.RoundRobin;
import org.tactusrti.devs.partition.TaskTree;

/**
 * How far the largest load, communication included, lies above the least possible, as a share of
 * that, over small random trees.
 *
 * @param optimal the share of the trees for which HIPART found the least
 */
public record OptimumGap(
    int nodes,
    int mostEdgeCost,
    int partitions,
    int trees,
    double mean,
    double worst,
    double optimal,
    double randomMean,
    double roundRobinMean) {
  private static final int NODES = 12;

  /**
   * For 2, 3 and 4 partitions, with edges that are light and with edges half as costly as nodes.
   */
  public static List<OptimumGap> measure(int trees, long seed) {
    List<OptimumGap> rows = new ArrayList<>();
    for (int mostEdgeCost : List.of(10, 50)) {
      for (int partitions = 2; partitions <= 4; partitions++) {
        rows.add(measure(mostEdgeCost, partitions, trees, seed));
      }
    }
    return rows;
  }

  private static OptimumGap measure(int mostEdgeCost, int partitions, int trees, long seed) {
    RandomStream random = new RandomStream(seed, "trees");
    var hipart = new DoubleSummaryStatistics();
    var atRandom = new DoubleSummaryStatistics();
    var roundRobin = new DoubleSummaryStatistics();
    double optimal = 0;
    for (int i = 0; i < trees; i++) {
      TaskTree tree = CutShape.BUSHY.tree(NODES, mostEdgeCost, random);
      double least = Optimum.of(tree, partitions);
      double found = new Hipart().cut(tree, partitions).objective();
      hipart.accept(found / least - 1);
      optimal += found == least ? 1 : 0;
      atRandom.accept(
          new AtRandom(random.nextLong()).cut(tree, partitions).objective() / least - 1);
      roundRobin.accept(new RoundRobin().cut(tree, partitions).objective() / least - 1);
    }
    return new OptimumGap(
        NODES,
        mostEdgeCost,
        partitions,
        trees,
        hipart.getAverage(),
        hipart.getMax(),
        optimal / trees,
        atRandom.getAverage(),
        roundRobin.getAverage());
  }
}

package org.tactusrti.benchmarks.partition;

import java.util.List;
import java.util.stream.Stream;
import org.tactusrti.devs.partition.AtRandom;
import org.tactusrti.devs.partition.Hipart;
import org.tactusrti.devs.partition.ModelCut;
import org.tactusrti.devs.partition.ModelTree;
import org.tactusrti.devs.partition.Partitioning;
import org.tactusrti.devs.partition.Profile;
import org.tactusrti.devs.partition.RoundRobin;
import org.tactusrti.examples.e05chcs.Chcs;

/** HIPART beside the baselines, on the health-care model with its defaults. */
public record CutQuality(int partitions, Score hipart, Score random, Score roundRobin) {

  /**
   * How one partitioner did.
   *
   * @param used how many partitions it made
   * @param objective the largest load with its communication, in transitions
   */
  public record Score(int used, double maxLoadOverMean, double cutShare, double objective) {
    private static Score of(ModelCut cut) {
      Partitioning made = cut.partitioning();
      return new Score(
          made.loads().size(), made.maxLoadOverMean(), cut.cutShare(), made.objective());
    }
  }

  /** For 2 to 32 partitions. The seed is the model's, and the random baseline's. */
  public static List<CutQuality> measure(long seed) {
    Chcs model = new Chcs(new Chcs.Parameters());
    ModelTree tree = new ModelTree(new Profile().run(model, seed, Double.POSITIVE_INFINITY));
    return Stream.of(2, 4, 8, 16, 32)
        .map(
            partitions ->
                new CutQuality(
                    partitions,
                    Score.of(tree.cut(new Hipart(), partitions)),
                    Score.of(tree.cut(new AtRandom(seed), partitions)),
                    Score.of(tree.cut(new RoundRobin(), partitions))))
        .toList();
  }
}

package org.tactusrti.devs.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.RandomStream;
import org.tactusrti.devs.Simulator;

/** Independent runs of one model, and a confidence interval for each result that it reports. */
public final class Replications {
  /** One run, with the seed that repeats it. */
  public record Run(long seed, Outcome outcome) {}

  private final List<Run> runs;
  private final SortedSet<String> results = new TreeSet<>();

  private Replications(List<Run> runs) {
    this.runs = List.copyOf(runs);
    runs.forEach(run -> results.addAll(run.outcome().results().keySet()));
  }

  /**
   * Runs {@code count} new models, each up to {@code end}, or until passive if that is infinite.
   * Their seeds are drawn from the base seed, so neighbouring base seeds share no run.
   */
  public static Replications run(
      Supplier<? extends Model> model, long baseSeed, int count, double end) {
    if (count < 2) {
      throw new IllegalArgumentException("an interval takes at least 2 replications, not " + count);
    }
    RandomStream seeds = new RandomStream(baseSeed, "replications");
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long seed = seeds.nextLong();
      runs.add(new Run(seed, Simulator.of(model.get()).seed(seed).run(end)));
    }
    return new Replications(runs);
  }

  public List<Run> runs() {
    return runs;
  }

  /**
   * The interval of one result, at a level such as 0.95. It is NaN if some run gave no finite
   * value: leaving that run out would bias it.
   */
  public ConfidenceInterval interval(String result, double level) {
    if (!results.contains(result)) {
      throw new IllegalArgumentException("no result named " + result + "; there are " + results);
    }
    Tally tally = new Tally();
    runs.stream()
        .mapToDouble(run -> run.outcome().results().getOrDefault(result, Double.NaN))
        .filter(Double::isFinite)
        .forEach(tally::add);
    ConfidenceInterval interval = tally.interval(level);
    return tally.count() == runs.size() ? interval : new ConfidenceInterval(Double.NaN, Double.NaN);
  }

  /** The interval of every result, by name. */
  public SortedMap<String, ConfidenceInterval> intervals(double level) {
    SortedMap<String, ConfidenceInterval> intervals = new TreeMap<>();
    results.forEach(result -> intervals.put(result, interval(result, level)));
    return intervals;
  }
}

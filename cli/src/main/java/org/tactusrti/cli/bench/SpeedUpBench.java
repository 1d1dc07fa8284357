package org.tactusrti.cli.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.tactusrti.benchmarks.Median;
import org.tactusrti.benchmarks.warp.ProbedModel;
import org.tactusrti.benchmarks.warp.SimulatedCores;
import org.tactusrti.cli.command.LinksOption;
import org.tactusrti.cli.local.LocalFederation;
import org.tactusrti.cli.run.AutoPlacement;
import org.tactusrti.cli.run.FederatedRun;
import org.tactusrti.cli.run.GaltOption;
import org.tactusrti.cli.run.ModelClass;
import org.tactusrti.cli.run.Scenario;
import org.tactusrti.cli.run.TimeWarpSettings;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.examples.e05chcs.Chcs;
import org.tactusrti.examples.e06cqn.Cqn;

/** Times the health-care model in one process and on federates, as HIPART places it. */
final class SpeedUpBench {
  /** About this many transitions happen in an hour of the model. */
  private static final double TRANSITIONS_AN_HOUR = 95;

  private static final double SIMULATED_HOURS = 1000;

  /**
   * The first third of a run is a warm-up, and counts only where it is cold. The seconds are the
   * sequential kernel's.
   */
  record Measured(
      int workUs,
      double referral,
      double seconds,
      double conservative,
      double optimistic,
      double optimisticCold,
      long rollbacks) {}

  record Simulated(
      int federates, int workUs, double referral, double conservative, double optimistic) {}

  /** The largest heap of any federate, after a full collection. */
  record Memory(double time, double earlyMib, double lateMib, long rollbacks) {}

  private record Ran(Outcome outcome, long rollbacks) {
    DoubleStream all(String result) {
      return outcome.results().entrySet().stream()
          .filter(each -> each.getKey().endsWith("." + result))
          .mapToDouble(Map.Entry::getValue);
    }

    double most(String result) {
      return all(result).max().orElseThrow();
    }

    double secondsFrom(String start) {
      return most("ended") - all(start).min().orElseThrow();
    }
  }

  private SpeedUpBench() {}

  static List<Measured> measure(
      int federates, List<Integer> works, List<Double> referrals, double seconds, int runs)
      throws IOException, InterruptedException {
    List<Measured> rows = new ArrayList<>();
    for (int work : works) {
      for (double referral : referrals) {
        rows.add(measure(federates, work, referral, seconds, runs));
      }
    }
    return rows;
  }

  /**
   * The model is made as long as it takes to work for about so many seconds. The three modes take
   * turns.
   */
  private static Measured measure(
      int federates, int work, double referral, double seconds, int runs)
      throws IOException, InterruptedException {
    double hours = seconds * 1e6 / Math.max(work, 50) / TRANSITIONS_AN_HOUR;
    Placement cut =
        cut(Chcs.class, Map.of("referral", "" + referral), Double.POSITIVE_INFINITY, federates);
    Scenario scenario =
        scenario(
            new ProbedModel.Parameters(referral, hours, work, false, cut.federates().size(), 0),
            Double.POSITIVE_INFINITY);
    Placement placement = withProbes(cut, new Chcs(new Chcs.Parameters()));
    List<Measured> turns = new ArrayList<>();
    for (int turn = 0; turn < runs; turn++) {
      Ran sequential = new Ran(scenario.run(event -> {}, time -> {}), 0);
      double alone = sequential.secondsFrom("warm");
      Ran conservative = run(scenario, placement, TimeWarpSettings.NONE);
      Ran optimistic = run(scenario, placement, TimeWarpSettings.all(placement));
      turns.add(
          new Measured(
              work,
              referral,
              alone,
              alone / conservative.secondsFrom("warm"),
              alone / optimistic.secondsFrom("warm"),
              sequential.secondsFrom("began") / optimistic.secondsFrom("began"),
              optimistic.rollbacks()));
    }
    return new Measured(
        work,
        referral,
        Median.of(turns, Measured::seconds),
        Median.of(turns, Measured::conservative),
        Median.of(turns, Measured::optimistic),
        Median.of(turns, Measured::optimisticCold),
        (long) Median.of(turns, Measured::rollbacks));
  }

  static List<Simulated> simulate(List<Integer> works, List<Double> referrals) {
    List<Simulated> rows = new ArrayList<>();
    for (int work : works) {
      for (int federates = 2; federates <= 32; federates *= 2) {
        for (double referral : referrals) {
          rows.add(simulate(federates, work, referral, SIMULATED_HOURS));
        }
      }
    }
    return rows;
  }

  static Simulated simulate(int federates, int work, double referral, double hours) {
    Placement cut =
        cut(Chcs.class, Map.of("referral", "" + referral), Double.POSITIVE_INFINITY, federates);
    Supplier<Model> model = () -> new Chcs(new Chcs.Parameters(referral, hours, 0));
    Map<String, Integer> places = new HashMap<>();
    cut.assign(new Network(model.get()))
        .forEach((atomic, name) -> places.put(atomic.path(), cut.federates().indexOf(name)));
    SimulatedCores cores =
        new SimulatedCores(
            model,
            atomic -> requireNonNull(places.get(atomic.path())),
            cut.federates().size(),
            work);
    return new Simulated(
        federates, work, referral, cores.conservativeSpeedUp(), cores.optimisticSpeedUp());
  }

  /** On the queueing network, whose federates all send, retract and roll back. */
  static Memory weigh(int federates, double time) throws IOException, InterruptedException {
    Placement cut = cut(Cqn.class, Map.of(), time, federates);
    Placement placement = withProbes(cut, new Cqn(new Cqn.Parameters()));
    Ran ran =
        run(
            scenario(
                new ProbedModel.Parameters(0, 1, 0, true, cut.federates().size(), time), 11 * time),
            placement,
            TimeWarpSettings.all(placement));
    return new Memory(time, ran.most("early_mib"), ran.most("late_mib"), ran.rollbacks());
  }

  private static Placement cut(
      Class<?> model, Map<String, String> parameters, double until, int federates) {
    return AutoPlacement.of(
            new Scenario(new ModelClass(model.getName(), List.of(), parameters), 1, until, false),
            federates)
        .placement();
  }

  private static Placement withProbes(Placement cut, Model model) {
    Map<String, List<String>> paths = new HashMap<>();
    cut.assign(new Network(model))
        .forEach(
            (atomic, name) ->
                paths
                    .computeIfAbsent(
                        name,
                        first ->
                            new ArrayList<>(
                                List.of(ProbedModel.probe(cut.federates().indexOf(name)))))
                    .add(ProbedModel.MODEL + "." + atomic.path()));
    return Placement.of(paths);
  }

  private static Scenario scenario(ProbedModel.Parameters given, double until) {
    Map<String, String> parameters =
        Map.of(
            "referral",
            "" + given.referral(),
            "hours",
            "" + given.hours(),
            "work",
            "" + given.work(),
            "network",
            "" + given.network(),
            "probes",
            "" + given.probes(),
            "weighAt",
            "" + given.weighAt());
    return new Scenario(
        new ModelClass(ProbedModel.class.getName(), List.of(), parameters), 1, until, false);
  }

  private static Ran run(Scenario scenario, Placement placement, TimeWarpSettings optimism)
      throws IOException, InterruptedException {
    FederatedRun run =
        new FederatedRun(
            scenario,
            placement,
            optimism,
            Duration.ofSeconds(FederatedRun.DEFAULT_TIMEOUT_SECONDS));
    try (LocalFederation federation =
        LocalFederation.forLongRun(GaltOption.DEFAULT, LinksOption.DEFAULT)) {
      return new Ran(run.runIn(federation, event -> {}, time -> {}), run.rollbacks().count());
    }
  }
}

package org.tactusrti.devs.realtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.ModelException;

/**
 * Finds out before a run whether a model can miss a window. It assumes that
 *
 * <ul>
 *   <li>each piece takes a time within its cost, on a worker that has a core to itself;
 *   <li>transitions, ordinary models and hand-offs take no more than the margin;
 *   <li>a model goes only to the successors that it declares, to any of them;
 *   <li>an input can come at any moment to a state that declares {@link Phase#onInput}, and stops
 *       the activity at once; and every input to a state with an activity enters one of those.
 * </ul>
 */
public final class Schedulability {
  private static final int MOST_PARTS = 16;

  /** The longest time that the analysis accepts. Sums of such times, doubled, still fit a long. */
  private static final long LONGEST = Long.MAX_VALUE >> 8;

  private final Model root;
  private final Map<String, Cost> measured = new HashMap<>();
  private int workers = 1;
  private double speed = 1;
  private long margin;

  private Schedulability(Model root) {
    this.root = root;
  }

  /** Takes a model that has not run, and leaves it fit to. */
  public static Schedulability of(Model root) {
    return new Schedulability(root);
  }

  /** As the run will have; 1 by default. */
  public Schedulability workers(int count) {
    workers = RealTimeRun.Builder.requirePositive("the number of workers", count);
    return this;
  }

  /** As the run will have; 1 by default. */
  public Schedulability speed(double factor) {
    speed = TimeScale.requireSpeed(factor);
    return this;
  }

  /**
   * Seconds that are added to the most that each piece costs, and taken off each window's end. An
   * idle worker may also be given out this late.
   */
  public Schedulability margin(double seconds) {
    margin =
        Math.min(
            LONGEST, TimeScale.nanos(RealTimeRun.Builder.requireSeconds("the margin", seconds)));
    return this;
  }

  /**
   * The {@link Report#costs} of an earlier run. They widen the declared ones, or stand in for them.
   */
  public Schedulability measured(Map<String, Cost> costs) {
    costs.forEach((activity, cost) -> measured.merge(activity, cost, Cost::or));
    return this;
  }

  /**
   * Tries every schedule, unless a simple bound shows that there is time to spare.
   *
   * @throws ModelException if a model with an activity leaves a cost or a successor undeclared
   */
  public Verdict analyse() {
    List<List<StateDemand>> models = new ArrayList<>();
    for (RealTimeAtomic model : realTimeAtomics()) {
      for (Phase phase : model.phases) {
        if (!phase.isPassive() && nanos(phase.max) - margin < nanos(phase.min)) {
          return new Verdict.Misses(List.of(), model.path() + ":" + phase, null, 0);
        }
      }
      if (model.phases.stream().anyMatch(phase -> phase.activity != null)) {
        models.add(demands(model));
      }
    }
    if (hasTimeToSpare(models)) {
      return new Verdict.Schedulable();
    }
    ScheduleGraph graph = new ScheduleGraph(models, workers, margin);
    if (!graph.search()) {
      return new Verdict.Undecided();
    }
    ScheduleGraph.Path miss = graph.miss();
    return miss == null ? new Verdict.Schedulable() : explain(models, miss);
  }

  private List<RealTimeAtomic> realTimeAtomics() {
    List<RealTimeAtomic> found = new ArrayList<>();
    Deque<Model> pending = new ArrayDeque<>(List.of(root));
    Set<Model> met = new HashSet<>();
    while (!pending.isEmpty()) {
      Model model = pending.pop();
      if (met.add(model) && model instanceof Coupled coupled) {
        pending.addAll(coupled.components());
      } else if (model instanceof RealTimeAtomic atomic) {
        found.add(atomic);
      }
    }
    found.sort(Comparator.comparing(Model::path, Model.PATH_ORDER));
    return found;
  }

  /** The states that it can reach, the one that it starts in first. */
  private List<StateDemand> demands(RealTimeAtomic model) {
    Phase first = model.current();
    if (first == null) {
      throw new ModelException(
          model,
          "the analysis needs it to start in a state that it declares, not with a plain time advance");
    }
    List<Phase> reached = new ArrayList<>(List.of(first));
    for (int i = 0; i < reached.size(); i++) {
      Phase phase = reached.get(i);
      for (Phase next :
          Stream.concat(phase.afterTimeout.stream(), phase.afterInput.stream()).toList()) {
        if (!reached.contains(next)) {
          reached.add(next);
        }
      }
    }
    if (!model.declared) {
      throw new ModelException(
          model,
          "the analysis needs the successors of its states; declare them with then and onInput");
    }
    return reached.stream().map(phase -> demand(phase, reached)).toList();
  }

  private StateDemand demand(Phase phase, List<Phase> states) {
    Activity activity = phase.activity;
    if (!phase.isPassive() && phase.afterTimeout.isEmpty()) {
      throw new ModelException(
          phase.model,
          "the analysis needs the successors of state " + phase + "; declare them with then");
    } else if (!phase.isPassive() && nanos(activity == null ? phase.min : phase.max) > LONGEST) {
      throw new ModelException(
          phase.model, "the analysis needs the window of state " + phase + " to end within a year");
    }
    Cost cost = activity == null ? new Cost(0, 0) : cost(phase.model, activity);
    return new StateDemand(
        phase.model.path(),
        phase.name(),
        activity == null ? null : activity.in(phase.model),
        nanos(phase.min),
        nanos(phase.max) - margin,
        activity == null ? 0 : activity.pieces(),
        Math.min(LONGEST, TimeScale.nanos(cost.least())),
        Math.max(1, Math.min(LONGEST, TimeScale.nanos(cost.most())) + margin),
        phase.afterTimeout.stream().map(states::indexOf).toList(),
        phase.afterInput.stream().map(states::indexOf).toList());
  }

  private long nanos(double time) {
    return TimeScale.nanos(time / speed);
  }

  private Cost cost(RealTimeAtomic model, Activity activity) {
    return Stream.concat(
            Stream.ofNullable(activity.cost()), Stream.ofNullable(measured.get(activity.in(model))))
        .reduce(Cost::or)
        .orElseThrow(
            () ->
                new ModelException(
                    model,
                    "the analysis needs the cost of activity "
                        + activity.name()
                        + "; declare it with costing, or measure it in a run"));
  }

  /**
   * With a worker each, nobody waits. With one, a state lasts at least its min, so the work that is
   * both begun and due within any span is at most the summed densities times that span; and one
   * piece that is due later can be in the way.
   */
  private boolean hasTimeToSpare(List<List<StateDemand>> models) {
    List<StateDemand> all =
        models.stream().flatMap(List::stream).filter(demand -> demand.pieces() > 0).toList();
    if (workers >= models.size() || all.isEmpty()) {
      return all.stream().allMatch(demand -> demand.total() <= demand.max());
    }
    double densities =
        models.stream()
            .mapToDouble(
                states -> states.stream().mapToDouble(Schedulability::density).max().orElse(0))
            .sum();
    double inTheWay =
        (double) all.stream().mapToLong(StateDemand::most).max().orElseThrow()
            / all.stream().mapToLong(StateDemand::max).min().orElseThrow();
    return workers == 1 && densities + inTheWay <= 1;
  }

  private static double density(StateDemand demand) {
    return demand.pieces() == 0
        ? 0
        : demand.onInput().isEmpty() ? demand.total() / demand.min() : Double.POSITIVE_INFINITY;
  }

  /** Names a split only if an analysis with it finds no miss. */
  private Verdict explain(List<List<StateDemand>> models, ScheduleGraph.Path miss) {
    List<String> states = miss.states().stream().map(StateDemand::toString).toList();
    List<String> sequence = states.subList(0, states.size() - 1);
    String state = states.get(sequence.size());
    List<String> suspects =
        miss.rivals().stream()
            .sorted(Comparator.comparingLong(StateDemand::most).reversed())
            .map(demand -> requireNonNull(demand.activity()))
            .toList();
    StateDemand victim = miss.states().get(sequence.size());
    if (victim.total() > victim.max()) {
      return new Verdict.Misses(sequence, state, victim.activity(), 0);
    }
    for (String suspect :
        suspects.stream().filter(name -> !name.equals(victim.activity())).limit(2).toList()) {
      for (int parts = 2; parts <= MOST_PARTS; parts *= 2) {
        if (isSchedulableIfSplit(models, suspect, parts)) {
          return new Verdict.Misses(sequence, state, suspect, parts);
        }
      }
    }
    return new Verdict.Misses(sequence, state, suspects.get(0), 0);
  }

  private boolean isSchedulableIfSplit(List<List<StateDemand>> models, String activity, int parts) {
    List<List<StateDemand>> split =
        models.stream()
            .map(
                states ->
                    states.stream().map(demand -> demand.split(activity, parts, margin)).toList())
            .toList();
    ScheduleGraph graph = new ScheduleGraph(split, workers, margin);
    return hasTimeToSpare(split) || (graph.search() && graph.miss() == null);
  }
}

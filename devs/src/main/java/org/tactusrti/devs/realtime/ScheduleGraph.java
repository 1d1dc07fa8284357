package org.tactusrti.devs.realtime;

import static org.tactusrti.devs.realtime.Zone.atMost;
import static org.tactusrti.devs.realtime.Zone.below;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every way in which the dispatcher can run some models, for all time. A node has each model's
 * state and progress, and a zone of two clocks for each: one since it entered the state, and one
 * since its piece began. The search ends when no new node is found.
 */
final class ScheduleGraph {
  /** The limits on a search's memory and on its comparisons, counted in cells of zones. */
  private static final long MOST_KEPT = 8_000_000;

  private static final long MOST_COMPARED = 20_000_000_000L;

  /**
   * A way to a miss.
   *
   * @param states those entered after the start, in order; the last is the one that misses
   * @param rivals the states whose activities ran meanwhile, and the one that misses
   */
  record Path(List<StateDemand> states, Set<StateDemand> rivals) {}

  private record Progress(int state, int piece, boolean running) {}

  /** {@code entrant} is the model that has just entered a state, or -1. */
  private record Node(List<Progress> at, Zone zone, @Nullable Node parent, int entrant) {}

  private final List<List<StateDemand>> models;
  private final int workers;
  private final long margin;
  private final Map<List<Progress>, Zones> seen = new HashMap<>();
  private final Deque<Node> open = new ArrayDeque<>();
  private long kept;
  private long compared;
  private @Nullable Path miss;

  /** Each model starts in its state 0. */
  ScheduleGraph(List<List<StateDemand>> models, int workers, long margin) {
    this.margin = margin;
    this.models = models;
    this.workers = workers;
  }

  /** Says whether the search came to an end. */
  boolean search() {
    if (Math.pow(2.0 * models.size() + 1, 2) * models.size() > MOST_KEPT) {
      return false;
    }
    Zone start = new Zone(2 * models.size());
    for (int model = 0; model < models.size(); model++) {
      start.forget(pieceClock(model));
      if (models.get(model).get(0).isPassive()) {
        start.forget(stateClock(model));
      }
    }
    add(new Node(Collections.nCopies(models.size(), new Progress(0, 0, false)), start, null, -1));
    while (miss == null && !open.isEmpty()) {
      if (kept > MOST_KEPT || compared > MOST_COMPARED) {
        return false;
      }
      Node node = open.remove();
      if (!node.zone().superseded) {
        expand(node);
      }
    }
    return true;
  }

  @Nullable Path miss() {
    return miss;
  }

  private void add(Node node) {
    Zones zones = seen.computeIfAbsent(node.at(), first -> new Zones());
    compared += (long) zones.size() * node.zone().cells();
    if (zones.add(node.zone())) {
      kept += node.zone().cells();
      open.add(node);
    }
  }

  private void expand(Node node) {
    Zone zone = new Zone(node.zone());
    List<Integer> ready =
        IntStream.range(0, models.size())
            .filter(model -> hasWork(node, model) && !node.at().get(model).running())
            .boxed()
            .toList();
    if (!ready.isEmpty() && node.at().stream().filter(Progress::running).count() < workers) {
      ready.forEach(model -> dispatch(node, model, ready));
      delayDispatch(node, ready);
    } else {
      zone.letTimePass();
      stopAtEvents(node, zone, true);
      for (int model = 0; model < models.size() && miss == null; model++) {
        if (hasWork(node, model)
            && zone.allows(0, stateClock(model), below(-demand(node, model).max()))) {
          miss = pathTo(node, model);
        }
      }
    }
    for (int model = 0; model < models.size(); model++) {
      events(node, zone, model);
    }
  }

  /**
   * The dispatcher may be late by up to the margin, and by then another model may want the worker.
   */
  private void delayDispatch(Node node, List<Integer> ready) {
    Zone zone = new Zone(node.zone());
    zone.letTimePass();
    if (margin > 0
        && stopAtEvents(node, zone, true)
        && ready.stream().allMatch(model -> zone.restrict(stateClock(model), 0, atMost(margin)))) {
      for (int model = 0; model < models.size(); model++) {
        events(node, zone, model);
      }
    }
  }

  /** Keeps the readings up to the first event that must happen, or only those before it. */
  private boolean stopAtEvents(Node node, Zone zone, boolean upTo) {
    boolean some = true;
    for (int model = 0; model < models.size() && some; model++) {
      StateDemand demand = demand(node, model);
      if (node.at().get(model).running()) {
        some =
            zone.restrict(
                pieceClock(model), 0, upTo ? atMost(demand.most()) : below(demand.most()));
      } else if (!hasWork(node, model) && !demand.isPassive()) {
        some =
            zone.restrict(stateClock(model), 0, upTo ? atMost(demand.min()) : below(demand.min()));
      }
    }
    return some;
  }

  /** A worker is given out once the instant's events are over: by deadline, and then by path. */
  private void dispatch(Node node, int model, List<Integer> ready) {
    Zone zone = new Zone(node.zone());
    boolean first = stopAtEvents(node, zone, false);
    for (int other : ready) {
      long lead = demand(node, other).max() - demand(node, model).max();
      first =
          first
              && (other == model
                  || zone.restrict(
                      stateClock(other),
                      stateClock(model),
                      model < other ? atMost(lead) : below(lead)));
    }
    if (first) {
      Progress at = node.at().get(model);
      zone.reset(pieceClock(model));
      add(new Node(with(node, model, new Progress(at.state(), at.piece(), true)), zone, node, -1));
    }
  }

  private void events(Node node, Zone zone, int model) {
    StateDemand demand = demand(node, model);
    enter(node, zone, model, demand.onInput());
    if (node.at().get(model).running()) {
      endPiece(node, new Zone(zone), model);
    } else if (!hasWork(node, model) && !demand.isPassive()) {
      Zone due = new Zone(zone);
      if (due.restrict(0, stateClock(model), atMost(-demand.min()))) {
        enter(node, due, model, demand.then());
      }
    }
  }

  private void endPiece(Node node, Zone zone, int model) {
    StateDemand demand = demand(node, model);
    Progress at = node.at().get(model);
    if (!zone.restrict(0, pieceClock(model), atMost(-demand.least()))) {
      return;
    }
    zone.forget(pieceClock(model));
    boolean last = at.piece() + 1 == demand.pieces();
    Zone late = new Zone(zone);
    if (last && late.restrict(0, stateClock(model), below(-demand.min()))) {
      enter(node, late, model, demand.then());
    }
    if (!last || zone.restrict(stateClock(model), 0, atMost(demand.min()))) {
      add(
          new Node(
              with(node, model, new Progress(at.state(), at.piece() + 1, false)), zone, node, -1));
    }
  }

  private void enter(Node node, Zone zone, int model, List<Integer> states) {
    for (int state : states) {
      Zone entered = new Zone(zone);
      entered.forget(pieceClock(model));
      if (models.get(model).get(state).isPassive()) {
        entered.forget(stateClock(model));
      } else {
        entered.reset(stateClock(model));
      }
      add(new Node(with(node, model, new Progress(state, 0, false)), entered, node, model));
    }
  }

  private Path pathTo(Node last, int victim) {
    Deque<StateDemand> states = new ArrayDeque<>();
    Set<StateDemand> rivals = new LinkedHashSet<>(List.of(demand(last, victim)));
    boolean inWindow = true;
    for (Node node = last; node != null; node = node.parent()) {
      for (int model = 0; model < models.size() && inWindow; model++) {
        if (node.at().get(model).running()) {
          rivals.add(demand(node, model));
        }
      }
      if (node.entrant() >= 0) {
        states.addFirst(demand(node, node.entrant()));
      }
      inWindow &= node.entrant() != victim;
    }
    states.addLast(demand(last, victim));
    return new Path(List.copyOf(states), rivals);
  }

  private static List<Progress> with(Node node, int model, Progress progress) {
    List<Progress> at = new ArrayList<>(node.at());
    at.set(model, progress);
    return at;
  }

  private StateDemand demand(Node node, int model) {
    return models.get(model).get(node.at().get(model).state());
  }

  private boolean hasWork(Node node, int model) {
    return node.at().get(model).piece() < demand(node, model).pieces();
  }

  private static int stateClock(int model) {
    return 2 * model + 1;
  }

  private static int pieceClock(int model) {
    return 2 * model + 2;
  }
}

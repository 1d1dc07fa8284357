package org.tactusrti.devsfederate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.RandomStream;

/** The reference: no flattening, no calendar, and a search of everything at every step. */
final class NaiveSimulator {
  private static final class State {
    Behaviour behaviour;
    double last;
    double next;
  }

  private record Message(double time, String source, Blueprint to, int port, int value) {}

  final List<Event> trace = new ArrayList<>();
  final SortedMap<String, Double> results = new TreeMap<>();
  private final Map<String, State> states = new HashMap<>();
  private final Map<String, Blueprint> parents = new HashMap<>();
  private final List<Blueprint> leaves = new ArrayList<>();
  private final List<Message> messages = new ArrayList<>();
  double time;

  NaiveSimulator(Blueprint root, long seed, double until) {
    start(root, seed);
    leaves.sort(Comparator.comparing(leaf -> sortKey(leaf.path())));
    for (int round = -1; next() <= until && next() < Double.POSITIVE_INFINITY; ) {
      round = next() == time ? round + 1 : 0;
      time = next();
      run(due(root, false), round);
    }
    states.forEach((path, state) -> results.put(path + ".state", (double) state.behaviour.state()));
  }

  private static String sortKey(String path) {
    return path.replace('.', '\0');
  }

  private void start(Blueprint model, long seed) {
    for (Blueprint part : model.parts()) {
      parents.put(part.path(), model);
      start(part, seed);
    }
    if (model.isLeaf()) {
      State state = new State();
      state.behaviour =
          new Behaviour(new RandomStream(seed, model.path() + "/"), model.leastDelay());
      state.next = state.behaviour.advance();
      states.put(model.path(), state);
      leaves.add(model);
    }
  }

  private double next() {
    return Stream.concat(
            states.values().stream().map(state -> state.next), messages.stream().map(Message::time))
        .min(Double::compare)
        .orElseThrow();
  }

  private List<Blueprint> due(Blueprint model, boolean classic) {
    if (model.isLeaf()) {
      return states.get(model.path()).next == time ? List.of(model) : List.of();
    }
    List<List<Blueprint>> each =
        model.parts().stream()
            .map(part -> due(part, classic || model.selects()))
            .filter(due -> !due.isEmpty())
            .toList();
    if (!each.isEmpty() && (classic || model.selects())) {
      return each.get(model.selects() ? each.size() - 1 : 0);
    }
    return each.stream().flatMap(List::stream).toList();
  }

  private void run(List<Blueprint> due, int round) {
    for (Blueprint leaf : leaves.stream().filter(due::contains).toList()) {
      for (Behaviour.Sent sent : states.get(leaf.path()).behaviour.outputs()) {
        trace.add(
            new Event(
                time, round, leaf.path(), "out" + sent.port(), Integer.toString(sent.value())));
        out(
            leaf,
            sent.port(),
            new Message(time + sent.delay(), leaf.path(), leaf, 0, sent.value()));
      }
    }
    for (Blueprint leaf : leaves) {
      State state = states.get(leaf.path());
      if (due.contains(leaf)) {
        state.next = time + state.behaviour.internal();
        state.last = time;
      }
      if (!bag(leaf, 0).isEmpty() || !bag(leaf, 1).isEmpty()) {
        state
            .behaviour
            .external(time - state.last, bag(leaf, 0), bag(leaf, 1))
            .ifPresent(advance -> state.next = time + advance);
        state.last = time;
      }
    }
    messages.removeIf(message -> message.time() == time);
  }

  private List<Integer> bag(Blueprint leaf, int port) {
    return messages.stream()
        .filter(
            message ->
                message.time() == time && message.to().equals(leaf) && message.port() == port)
        .sorted(Comparator.comparing(message -> sortKey(message.source())))
        .map(Message::value)
        .toList();
  }

  private void out(Blueprint model, int port, Message message) {
    Blueprint parent = parents.get(model.path());
    if (parent != null) {
      follow(parent, parent.parts().indexOf(model), port, message);
    }
  }

  private void follow(Blueprint coupled, int from, int port, Message message) {
    for (Blueprint.Wire wire : coupled.wires()) {
      if (wire.from() != from || wire.fromPort() != port) {
        continue;
      }
      Blueprint to = wire.to() < 0 ? null : coupled.parts().get(wire.to());
      if (to == null) {
        out(coupled, wire.toPort(), message);
      } else if (to.isLeaf()) {
        messages.add(
            new Message(message.time(), message.source(), to, wire.toPort(), message.value()));
      } else {
        follow(to, -1, wire.toPort(), message);
      }
    }
  }
}

package org.tactusrti.devs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects a round's outputs, and passes them on in the order of a trace. */
final class RoundTrace {
  private record Sent(Atomic model, String port, String value) implements Comparable<Sent> {
    @Override
    public int compareTo(Sent other) {
      return Integer.compare(model.rank, other.model.rank);
    }
  }

  private final Consumer<Event> trace;
  private final List<Sent> round = new ArrayList<>();

  RoundTrace(Consumer<Event> trace) {
    this.trace = trace;
  }

  void add(Atomic model, Output<?> port, Object value) {
    round.add(new Sent(model, port.name(), ValueText.of(value)));
  }

  void endRound(Moment moment) {
    if (round.size() > 1) {
      round.sort(null);
    }
    for (int i = 0; i < round.size(); i++) {
      Sent sent = round.get(i);
      trace.accept(
          new Event(moment.time(), moment.round(), sent.model().path(), sent.port(), sent.value()));
    }
    round.clear();
  }

  void clear() {
    round.clear();
  }
}

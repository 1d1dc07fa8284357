package org.tactusrti.devs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class RollBackTest {
  private static final class Once extends Atomic {
    final Output<String> out = output("out", String.class);

    Once() {
      holdFor(1);
    }

    @Override
    protected void output() {
      out.send("now");
    }
  }

  private static final class ByTurns extends Coupled {
    private int turn;

    ByTurns() {
      add("a", new Once());
      add("b", new Once());
      select(due -> due.get(turn++ % due.size()));
    }
  }

  @Test
  void aSelectThatKeepsStateChoosesTheSameAgain() {
    List<Event> trace = new ArrayList<>();
    try (Simulator simulator = Simulator.of(new ByTurns()).trace(trace::add).reversible().start()) {
      simulator.runUntil(1);
      simulator.rollBack(new Moment(1, 0));
      simulator.runUntil(1);
      simulator.commit(Moment.NEVER);
    }
    assertThat(trace).extracting(Event::source).containsExactly("a", "b");
  }

  private static final class Sink extends Atomic {
    final Input<Object> in = input("in", Object.class);
    int received;

    @Override
    protected void external(double elapsed) {
      received += in.size();
    }
  }

  @Test
  void aValueThatCouldNotBeSavedStillArrivesOnlyOnce() {
    Sink sink = new Sink();
    List<Object> value = new ArrayList<>(List.of(new HashMap<>()));
    try (Simulator simulator = Simulator.of(sink).reversible().start()) {
      simulator.inject(sink.in, value, 1);
      assertThatThrownBy(simulator::step).hasMessageContaining("cannot be saved");
      simulator.rollBack(new Moment(1, 0));
      value.clear();
      simulator.runUntil(1);
    }
    assertThat(sink.received).isEqualTo(1);
  }

  @Test
  void aRoundThatHasNotEndedCannotBeCommitted() {
    try (Simulator simulator = Simulator.of(new Once()).reversible().start()) {
      Moment round = simulator.next();
      simulator.output(round);

      assertThatThrownBy(() -> simulator.commit(Moment.NEVER))
          .hasMessageContaining("has not ended");
      simulator.commit(round);
      simulator.transition();
      assertThat(simulator.rollBack(round)).isOne();
    }
  }
}

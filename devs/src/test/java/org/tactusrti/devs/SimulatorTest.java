package org.tactusrti.devs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static final class Top extends Coupled {
    final Input<String> in = input("in", String.class);
    final Output<String> out = output("out", String.class);
  }

  private final Top top = new Top();

  @Test
  void inputLeavesTheNextInternalEventWhereItWas() {
    Probe receiver = top.add("receiver", new Probe(10));
    top.couple(top.add("sender", new Probe(3)).out, receiver.in);

    Outcome outcome = Simulator.of(top).run();

    assertThat(receiver.log).containsExactly("[sender] at 3.0 after 3.0", "internal at 10.0");
    assertThat(outcome)
        .isEqualTo(
            new Outcome(
                10,
                2,
                1,
                new TreeMap<>(Map.of("receiver.transitions", 2.0, "sender.transitions", 1.0))));
  }

  @Test
  void aTieIsOneConfluentTransitionWithABagInPathOrder() {
    Probe receiver = top.add("receiver", new Probe(1));
    Probe zed = top.add("zed", new Probe(1));
    zed.onOutput = self -> List.of("z2", "z1").forEach(self.out::send);
    top.couple(zed.out, receiver.in);
    top.couple(top.add("abe", new Probe(1)).out, receiver.in);

    Simulator.of(top).run();

    assertThat(receiver.log).containsExactly("internal at 1.0", "[abe, z2, z1] at 1.0 after 0.0");
  }

  @Test
  void selectLetsOneFireAndTheOtherHearItFirst() {
    Probe first = top.add("first", new Probe(1));
    Probe second = top.add("second", new Probe(1));
    top.couple(first.out, second.in);
    top.couple(second.out, first.in);
    top.select(due -> due.get(due.size() - 1));

    Simulator.of(top).run();

    assertThat(first.log).containsExactly("[second] at 1.0 after 1.0", "internal at 1.0");
    assertThat(second.log).containsExactly("internal at 1.0", "[first] at 1.0 after 0.0");
  }

  @Test
  void aDelayedValueArrivesLaterButIsTracedWhenSent() {
    Probe sender = top.add("sender", new Probe(1));
    Probe receiver = top.add("receiver", new Probe());
    sender.out.withLeastDelay(2);
    sender.onOutput = self -> self.out.sendAfter(2.5, "late");
    top.couple(sender.out, receiver.in);
    List<Event> trace = new ArrayList<>();

    Simulator.of(top).trace(trace::add).run();

    assertThat(receiver.log).containsExactly("[late] at 3.5 after 3.5");
    assertThat(trace).containsExactly(new Event(1, 0, "sender", "out", "late"));
  }

  @Test
  void itCanBeSteppedAndFedFromOutside() {
    Probe echo = top.add("echo", new Probe());
    echo.onExternal = self -> self.hold(0);
    top.couple(top.in, echo.in);
    top.couple(echo.out, top.out);
    List<Moment> heard = new ArrayList<>();

    try (Simulator simulator = Simulator.of(top).start()) {
      simulator.listen(top.out, (value, arrival) -> heard.add(arrival));
      assertThat(simulator.step()).isFalse();
      simulator.inject(top.in, "hello", 4);
      assertThat(simulator.next()).isEqualTo(new Moment(4, 0));
      simulator.runUntil(4);
      simulator.inject(top.in, "again", 4);
      simulator.runUntil(9);

      assertThat(heard).containsExactly(new Moment(4, 1), new Moment(4, 3));
      assertThatThrownBy(() -> simulator.inject(top.in, "too late", 3))
          .hasMessageContaining("the run is at 4.0");
    }
  }

  @Test
  void aRunIncludesItsEndTimeAndNothingLater() {
    Probe clock = top.add("clock", new Probe(1));
    clock.onInternal = self -> self.hold(1);

    assertThat(Simulator.of(top).run(3).result("clock.transitions")).isEqualTo(3);
  }

  @Test
  void aStreamDependsOnTheSeedAndThePathAlone() {
    assertThat(firstDraw(7, "a", "b"))
        .isEqualTo(firstDraw(7, "a", "c"))
        .isNotIn(firstDraw(8, "a", "b"), firstDraw(7, "b", "a"));
    // Users' recorded results depend on the generator staying as it is.
    assertThat(new RandomStream(0, "").nextLong()).isEqualTo(0xe220a8397b1dcdafL);
  }

  private static long firstDraw(long seed, String name, String neighbour) {
    Coupled model = new Coupled();
    long[] drawn = new long[1];
    model.add(neighbour, new Probe(0)).onInternal = Probe::draw;
    model.add(name, new Probe(1)).onInternal = self -> drawn[0] = self.draw();
    Simulator.of(model).seed(seed).run();
    return drawn[0];
  }

  @Test
  void aValueWithoutTextOfItsOwnIsTracedWithoutItsIdentity() {
    @SuppressWarnings("ArrayRecordComponent")
    record Packet(byte[] bytes, Object token) {}
    List<Event> trace = new ArrayList<>();
    Atomic sender =
        new Atomic() {
          final Output<List<Packet>> out = output("out", new TypeOf<List<Packet>>() {});

          @Override
          protected void initialize() {
            holdFor(0);
          }

          @Override
          protected void output() {
            out.send(List.of(new Packet(new byte[] {1, 2}, new Object())));
          }
        };

    Simulator.of(sender).trace(trace::add).run();

    assertThat(trace)
        .extracting(Event::value)
        .containsExactly("[Packet[bytes=[1, 2], token=Object]]");
  }

  @Test
  void setsAndMapsAreTracedInAnOrderThatRepeats() {
    record Tags(Set<String> names, Map<String, Optional<int[]>> counts) {}
    record Own(Set<String> names) {
      @Override
      public String toString() {
        return "mine";
      }
    }
    Set<String> names = new LinkedHashSet<>(List.of("c", "a", "b"));

    assertThat(
            ValueText.of(
                new Tags(names, Map.of("y", Optional.empty(), "x", Optional.of(new int[] {1})))))
        .isEqualTo("Tags[names=[a, b, c], counts={x=Optional[[1]], y=Optional.empty}]");
    assertThat(ValueText.of(new Own(names))).isEqualTo("mine");
  }

  @Test
  void aModelThatFailsToBeDisposedOfSparesNoOther() {
    List<String> disposed = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      top.add(
          name,
          new Atomic() {
            @Override
            protected void dispose() {
              disposed.add(name);
              throw new IllegalStateException("stuck");
            }
          });
    }

    assertThatThrownBy(() -> Simulator.of(top).run()).hasMessage("model a at time 0.0: stuck");
    assertThat(disposed).containsExactly("a", "b");
  }

  @Test
  void aHierarchyMayBeVeryDeep() {
    Probe core = new Probe();
    Model inner = core;
    Input<String> entrance = core.in;
    for (int level = 0; level < 20_000; level++) {
      Top shell = new Top();
      shell.add("inner", inner);
      shell.couple(shell.in, entrance);
      inner = shell;
      entrance = shell.in;
    }

    try (Simulator simulator = Simulator.of(inner).start()) {
      simulator.inject(entrance, "down", 0);
      simulator.step();
    }

    assertThat(core.log).containsExactly("[down] at 0.0 after 0.0");
  }

  @Test
  void aRunCannotEndWithinARound() {
    try (Simulator simulator = Simulator.of(new Probe(1)).start()) {
      simulator.output(simulator.next());
      assertThatThrownBy(() -> simulator.finish(1)).hasMessageContaining("call transition() first");
      simulator.transition();
      assertThat(simulator.finish(1).internalTransitions()).isOne();
    }
  }

  @Test
  void aRunThatIsClosedMakesNoTransition() {
    Probe probe = new Probe(1);
    Simulator simulator = Simulator.of(probe).start();
    simulator.output(simulator.next());
    simulator.close();

    assertThatThrownBy(simulator::transition).hasMessage("the run has ended");
    assertThat(probe.log).isEmpty();
  }

  @Test
  void aRunThatHasFailedNeitherGoesOnNorGivesResults() {
    Probe probe = new Probe(1);
    probe.onInternal = self -> self.hold(-1);
    try (Simulator simulator = Simulator.of(probe).start()) {
      assertThatThrownBy(simulator::step).isInstanceOf(ModelException.class);

      List<Runnable> calls =
          List.of(
              simulator::step,
              simulator::transition,
              () -> simulator.runUntil(2),
              () -> simulator.inject(probe.in, "more", 2),
              () -> simulator.finish(2));
      assertThat(calls)
          .allSatisfy(
              call ->
                  assertThatThrownBy(call::run)
                      .hasMessage("the run has failed at time 1.0; it can only be closed"));
    }
  }

  @Test
  void anotherModelsOutputCannotBeListenedTo() {
    try (Simulator simulator = Simulator.of(new Probe()).start()) {
      assertThatThrownBy(() -> simulator.listen(new Probe().out, (value, arrival) -> {}))
          .hasMessageContaining("nor of an atomic one in it");
    }
  }

  @Test
  void theStructureCannotChangeOnceTheRunHasBegun() {
    Probe probe = top.add("probe", new Probe());
    Simulator.of(top).start().close();

    List<Runnable> changes =
        List.of(
            () -> top.add("late", new Probe()),
            () -> top.couple(probe.out, probe.in),
            () -> top.select(due -> due.get(0)),
            () -> probe.input("late", String.class));
    assertThat(changes)
        .allSatisfy(
            change ->
                assertThatThrownBy(change::run)
                    .hasMessageEndingWith("cannot change once the run has begun"));
  }

  @Test
  void aTimeHasAtLeastOneRound() {
    assertThatThrownBy(() -> Simulator.of(top).mostRounds(0))
        .hasMessage("the most rounds is 0; it must be at least 1");
  }
}

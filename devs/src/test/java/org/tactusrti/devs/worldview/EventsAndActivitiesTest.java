package org.tactusrti.devs.worldview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;

class EventsAndActivitiesTest {
  private static final class Shop extends ActivityScanning {
    final Input<String> in = input("in", String.class);
    final Output<String> out = output("out", String.class);
    final Output<String> slow = output("slow", String.class).withLeastDelay(2);
    int stock;
  }

  private final Shop shop = new Shop();
  private final List<String> notes = new ArrayList<>();

  private Runnable note(String what) {
    return () -> notes.add(what + " at " + shop.clock());
  }

  private void run(String... inputAtOne) {
    try (Simulator simulator = Simulator.of(shop).start()) {
      for (Output<String> port : List.of(shop.out, shop.slow)) {
        simulator.listen(
            port, (value, at) -> notes.add(value + " at " + at.time() + "/" + at.round()));
      }
      List.of(inputAtOne).forEach(value -> simulator.inject(shop.in, value, 1));
      simulator.runUntil(Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void eventsGoByTimeThenPriorityThenFirstIn() {
    shop.scheduleAt(2, 9, note("late"));
    shop.schedule(1, -1, note("low"));
    shop.schedule(1, note("first"));
    shop.scheduleAt(1, note("second"));
    shop.schedule(1, 1, note("high"));
    shop.onInput(shop.in, value -> note(value).run());
    run("input");
    assertThat(notes)
        .containsExactly(
            "high at 1.0",
            "first at 1.0",
            "second at 1.0",
            "input at 1.0",
            "low at 1.0",
            "late at 2.0");
  }

  @Test
  void aCancelledEventNeitherHappensNorMovesTheClock() {
    ScheduledEvent past = shop.schedule(1, () -> {});
    ScheduledEvent alarm = shop.schedule(9, note("alarm"));
    shop.schedule(
        2,
        () -> notes.add(shop.cancel(alarm) + " " + shop.cancel(alarm) + " " + shop.cancel(past)));
    assertThat(Simulator.of(shop).run().time()).isEqualTo(2);
    assertThat(notes).containsExactly("true false false");
    assertThatThrownBy(() -> new Shop().cancel(alarm))
        .hasMessageContaining("was scheduled by Shop");
  }

  @Test
  void whatIsSentLeavesInTheNextRoundAndOnlyOnce() {
    shop.send(shop.out, "hello");
    shop.onInput(
        shop.in,
        value -> {
          shop.send(shop.out, value);
          shop.sendAfter(shop.slow, 3, "slow " + value);
        });
    run("x", "y");
    assertThat(notes)
        .containsExactly(
            "hello at 0.0/0", "x at 1.0/1", "slow x at 4.0/0", "y at 1.0/1", "slow y at 4.0/0");
  }

  @Test
  void aLeastDelayIsCheckedWhereTheValueIsSent() {
    assertThatThrownBy(() -> shop.send(shop.slow, "x"))
        .hasMessageContaining("at least 2.0, not 0.0");
    assertThatThrownBy(() -> shop.send(new Shop().out, "x")).hasMessageContaining("another model");
  }

  @Test
  void inputWithNoHandlerIsAnError() {
    assertThatThrownBy(() -> run("x"))
        .hasMessageContainingAll("Shop at time 1.0", "port in", "onInput");
  }

  @Test
  void thePastIsRefused() {
    assertThatThrownBy(() -> shop.schedule(-1, () -> {})).hasMessageContaining("not -1.0");
    shop.schedule(2, () -> shop.scheduleAt(1, () -> {}));
    assertThatThrownBy(this::run)
        .hasMessage("model Shop at time 2.0: time 1.0 is not now or later");
  }

  private void multiply(int children) {
    for (int i = 0; i < children; i++) {
      shop.schedule(0, () -> multiply(children));
    }
  }

  @Test
  void aChainOfZeroDelaysIsAnError() {
    multiply(1);
    assertThatThrownBy(this::run)
        .hasMessageContainingAll("model Shop at time 0.0", "zero-time loop");
  }

  @Test
  void aBranchingLoopIsAnErrorBeforeItFillsTheMemory() {
    shop.mostZeroTimeSteps(1000);
    multiply(2);
    assertThatThrownBy(this::run).hasMessageContaining("zero-time loop");
  }

  @Test
  void activitiesAreScannedAtTheStartAndAfterAllBoundEventsAndInput() {
    shop.stock = 1;
    shop.activity(
        "sell pair",
        () -> shop.stock >= 2,
        () -> {
          shop.stock -= 2;
          note("pair").run();
        });
    shop.activity(
        "sell one",
        () -> shop.stock >= 1,
        () -> {
          shop.stock--;
          note("one").run();
        });
    shop.schedule(1, () -> shop.stock++);
    shop.onInput(shop.in, value -> shop.stock++);
    shop.schedule(2, () -> shop.stock += 5);
    run("delivery");
    assertThat(notes)
        .containsExactly("one at 0.0", "pair at 1.0", "pair at 2.0", "pair at 2.0", "one at 2.0");
  }

  @Test
  void theScanStartsOverAfterEachActivity() {
    shop.activity("first", () -> shop.stock == 1, () -> shop.stock = 10);
    shop.activity("second", () -> shop.stock == 0, () -> shop.stock = 1);
    shop.activity("third", () -> shop.stock == 1, () -> shop.stock = 30);
    run();
    assertThat(shop.stock).isEqualTo(10);
  }

  @Test
  void anActivityThatIsAlwaysPossibleIsNamed() {
    shop.activity("idle", () -> true, () -> {});
    assertThatThrownBy(this::run)
        .hasMessageContaining("activity idle is caught in a zero-time loop");
  }
}

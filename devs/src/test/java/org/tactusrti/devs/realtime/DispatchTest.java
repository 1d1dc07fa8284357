package org.tactusrti.devs.realtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devs.realtime.Timeline.Kind;

@Timeout(60)
class DispatchTest {
  private final List<String> log = new ArrayList<>();
  private final VirtualClock clock = new VirtualClock();
  private final Shop shop = new Shop();

  private RealTimeRun.Builder virtual() {
    return RealTimeRun.of(shop).clock(clock);
  }

  private final class Beat extends Atomic {
    final Input<String> in = input("in", String.class);
    final Output<String> out = output("out", String.class);
    private final double cost;

    Beat(double cost) {
      this.cost = cost;
      holdFor(1);
    }

    @Override
    protected void output() {
      out.send("beat " + now());
    }

    @Override
    protected void internal() {
      log.add(clock.seconds() + " beat " + now());
      clock.spend(cost);
      holdFor(1);
    }

    @Override
    protected void external(double elapsed) {
      log.add(clock.seconds() + " hears " + in.values() + " after " + elapsed);
    }
  }

  @Test
  void theEarliestDeadlineGetsTheWorkerFirst() {
    shop.add("a", new Job(log, 0, 9, 1, 1));
    shop.add("b", new Job(log, 0, 3, 1, 1));
    shop.add("c", new Job(log, 0, 6, 1, 1));
    virtual().build().run();
    assertThat(log)
        .containsExactly(
            "1 b piece 0", "1 b ends", "2 c piece 0", "2 c ends", "3 a piece 0", "3 a ends");
  }

  @Test
  void amongTransitionsThatAreDueTheEarliestDeadlineGoesFirst() {
    shop.add("a", new Job(log, 5, 9, 1, 1));
    shop.add("b", new Job(log, 5, 6, 1, 1));
    virtual().build().run();
    assertThat(log).endsWith("5 b ends", "5 a ends");
  }

  @Test
  void workersRunActivitiesAtOnce() {
    shop.add("a", new Job(log, 0, 9, 1, 2));
    shop.add("b", new Job(log, 0, 3, 1, 2));
    shop.add("c", new Job(log, 0, 6, 1, 2));
    virtual().workers(2).build().run();
    assertThat(log)
        .filteredOn(line -> line.endsWith("ends"))
        .containsExactly("2 b ends", "2 c ends", "4 a ends");
  }

  @Test
  void aMoreUrgentActivityOvertakesOnlyBetweenPieces() {
    shop.add("long", new Job(log, 0, 50, 3, 2));
    shop.add("short", new Job(log, 0, 3, 1, 1).repeating(3));
    virtual().build().run(8);
    assertThat(log)
        .filteredOn(line -> line.contains("piece"))
        .containsExactly(
            "1 short piece 0",
            "3 long piece 0",
            "5 long piece 1",
            "6 short piece 0",
            "8 long piece 2");
  }

  @Test
  void noTransitionComesBeforeItsWindowOpens() {
    shop.add("a", new Job(log, 4, 5, 1, 1));
    Report report = virtual().build().run();
    assertThat(log).containsExactly("1 a piece 0", "4 a ends");
    assertThat(report.lateness().percentile(100)).isZero();
  }

  @Test
  void aTransitionAtTheVeryEndOfItsWindowIsInTime() {
    shop.add("a", new Job(log, 1, 3, 1, 3));
    assertThat(virtual().build().run().missed()).isZero();
    assertThat(log).endsWith("3 a ends");
  }

  @Test
  void anOverrunIsAnErrorAsSoonAsTheWindowEnds() {
    shop.add("a", new Job(log, 1, 3, 1, 1000));
    RealTimeRun run = virtual().build();
    assertThatThrownBy(run::run)
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("model a")
        .hasMessageContaining(
            "in state working, its activity work missed the window [1, 3] by 0.000001 ms");
    assertThat(run.report().missed()).isOne();
    assertThat(run.report().outcome()).isNull();
  }

  @Test
  void aLateInternalTransitionNamesModelStateWindowAndLateness() {
    shop.add("slow", new Beat(2));
    shop.add("a", new Job(log, 1.5, 2.5, 1, 0.1));
    assertThatThrownBy(() -> virtual().tolerance(10).build().run(9))
        .hasMessageContaining("model a")
        .hasMessageContaining(
            "in state working, its internal transition missed the window [1.5, 2.5] by 500 ms");
  }

  @Test
  void anInputAfterTheWindowIsAMissToo() {
    Job job = shop.add("a", new Job(log, 0, 3, 1, 10));
    shop.couple(shop.in, job.in);
    RealTimeRun run = virtual().countingMisses().build();
    clock.at(4, () -> run.offer(shop.in, "x"));
    assertThat(run.run(20).misses()).containsExactly(new Miss("a", "working", "input", 0, 3, 1));
  }

  @Test
  void missesCanBeCounted() {
    shop.add("a", new Job(log, 0, 1, 1, 2).repeating(0));
    Report report = virtual().countingMisses().build().run(1000);
    assertThat(report.missed()).isEqualTo(500);
    assertThat(report.misses())
        .hasSize(100)
        .startsWith(new Miss("a", "working", "internal transition", 0, 1, 1));
  }

  @Test
  void anInputInterruptsAnActivityWhosePieceThenBeginsAnew() {
    Job job = shop.add("a", new Job(log, 0, 20, 2, 4));
    shop.couple(shop.in, job.in);
    RealTimeRun run = virtual().timeline(100).build();
    clock.at(5, () -> run.offer(shop.in, "x"));
    Report report = run.run();
    assertThat(log)
        .containsExactly("4 a piece 0", "5 a gets [x] at work", "9 a piece 1", "9 a ends");
    assertThat(report.timeline().spans())
        .contains(new Timeline.Span("a", Kind.INTERRUPTED, "work", 4, 5));
    assertThat(report.costs()).containsExactly(Map.entry("a/work", new Cost(4, 4)));
  }

  @Test
  void anInputInterruptsAWait() {
    Job job = shop.add("a", new Job(log, 10, 10, 1, 1).restarting());
    shop.couple(shop.in, job.in);
    RealTimeRun run = virtual().build();
    clock.at(3, () -> run.offer(shop.in, "x"));
    run.run();
    assertThat(log).containsExactly("1 a piece 0", "3 a gets [x]", "4 a piece 0", "13 a ends");
  }

  @Test
  void aModelWithInputGoesBeforeAnEarlierDeadline() {
    Job sender = shop.add("a", new Job(log, 5, 5, 1, 1));
    shop.add("b", new Job(log, 5, 6, 1, 1));
    shop.couple(sender.out, shop.add("c", new Job(log, 50, 99, 1, 1)).in);
    virtual().build().run(6);
    assertThat(log).endsWith("5 a ends", "5 c gets [a]", "5 b ends");
  }

  @Test
  void lateTransitionsDoNotAddUpToDrift() {
    shop.add("slow", new Beat(0.25));
    shop.add("z", new Job(log, 1.1, 2, 1, 0.01).repeating(0));
    Report report = virtual().build().run(110.9);
    assertThat(report.lateness().percentile(100)).isGreaterThan(0.1);
    assertThat(log).contains("104.5 z ends");
  }

  @Test
  void anOrdinaryModelRunsUnchangedAtTheGivenSpeed() {
    Beat beat = shop.add("beat", new Beat(0));
    shop.couple(shop.in, beat.in);
    shop.couple(beat.out, shop.out);
    RealTimeRun run = virtual().speed(4).build();
    run.listen(shop.out, value -> log.add("out " + value));
    clock.at(0.375, () -> run.offer(shop.in, "x"));
    assertThat(run.run(2).outcome().time()).isEqualTo(2);
    assertThat(log)
        .containsExactly(
            "0.25 beat 1.0",
            "out beat 1.0",
            "0.375 hears [x] after 0.5",
            "0.5 beat 2.0",
            "out beat 2.0");
  }

  @Test
  void anOrdinaryModelIsHeldToTheTolerance() {
    shop.add("beat", new Beat(1.2));
    assertThatThrownBy(() -> virtual().tolerance(0.3).build().run(9))
        .hasMessageContaining("model beat")
        .hasMessageContaining("missed the window [3, 3.3] by 100 ms");
  }

  @Test
  void inLogicalTimeAModelHoldsForItsMinAndStillWorks() {
    shop.add("a", new Job(log, 2, 3, 2, 100).repeating(1));
    List<Event> events = new ArrayList<>();
    Simulator.of(shop).trace(events::add).run(5);
    assertThat(log)
        .containsExactly(
            "2 a piece 0",
            "2 a piece 1",
            "2 a ends",
            "3 a ends",
            "5 a piece 0",
            "5 a piece 1",
            "5 a ends");
    assertThat(events).hasSize(2);
  }

  @Test
  void aFloodIsRefusedBeyondTheCapacityAndStarvesNobody() {
    Beat beat = shop.add("beat", new Beat(0));
    shop.couple(shop.in, beat.in);
    RealTimeRun run = virtual().inputCapacity(1000).build();
    clock.at(
        1,
        () ->
            assertThat(IntStream.range(0, 1500).filter(i -> run.offer(shop.in, "" + i)).count())
                .isEqualTo(1000));
    Report report = run.run(1.5);
    assertThat(log).startsWith("1.0 beat 1.0");
    assertThat(
            log.stream()
                .skip(1)
                .flatMap(line -> Stream.of(line.replaceAll(".*\\[|].*", "").split(", ", -1)))
                .toList())
        .isEqualTo(IntStream.range(0, 1000).mapToObj(String::valueOf).toList());
    assertThat(report.notices())
        .containsExactly(
            Map.entry(
                "input comes faster than the model takes it, and 1000 values wait; one was refused",
                500L));
  }

  @Test
  void manyTransitionsAtOneTimeAreNoEndlessLoop() {
    int count = Simulator.DEFAULT_MOST_ROUNDS + 10;
    for (int i = 0; i < count; i++) {
      shop.add(
          "m" + i,
          new RealTimeAtomic() {
            {
              holdWithin(1, 2);
            }
          });
    }
    assertThat(virtual().build().run(3).transitions()).isEqualTo(count);
  }

  @Test
  void minAboveMaxIsRefused() {
    assertThatThrownBy(() -> new Job(log, 2, 1, 1, 1))
        .hasMessageContaining("state working")
        .hasMessageContaining("[2.0, 1.0]")
        .hasMessageContaining("not above max");
  }

  @Test
  void anUndeclaredSuccessorIsAnError() {
    Job job = shop.add("a", new Job(log, 5, 9, 1, 1).repeating(0).restarting());
    shop.couple(shop.in, job.in);
    RealTimeRun run = virtual().build();
    clock.at(2, () -> run.offer(shop.in, "x"));
    assertThatThrownBy(() -> run.run(20))
        .hasMessageContaining("from state working to working, but has declared only []");
  }

  @Test
  void theTimelineKeepsNamesAsText() throws Exception {
    shop.add("<b>&", new Job(log, 0, 1, 1, 2));
    String svg = virtual().countingMisses().timeline(10).build().run().timeline().svg();
    var picture =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertThat(picture.getDocumentElement().getTextContent()).contains("<b>&", "work");
  }

  @Test
  void theHistogramCountsEveryTransitionOnce() {
    shop.add("beat", new Beat(1.002));
    Report report = virtual().build().run(4);
    assertThat(report.lateness().bins())
        .extracting(Lateness.Bin::count)
        .containsExactly(1L, 0L, 0L, 0L, 0L, 1L, 2L);
  }

  @Test
  void anActivityThatOverrunsUntilTheEndIsCounted() {
    shop.add("a", new Job(log, 0, 3, 1, 1000));
    shop.add("b", new Job(log, 0, 30, 1, 1));
    assertThat(virtual().countingMisses().build().run(10).misses())
        .containsExactly(new Miss("a", "working", "activity work", 0, 3, 7));
  }
}

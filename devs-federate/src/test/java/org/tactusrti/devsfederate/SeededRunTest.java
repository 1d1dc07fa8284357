package org.tactusrti.devsfederate;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devs.Unsaved;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.testkit.Seeds;

/** Whole federations in the seeded simulator. {@code -Dtactus.seed=N} repeats one run. */
class SeededRunTest {
  private static final String MATTERN = "mattern";
  private static final int HOPS = 24;
  private static final Placement RING =
      Placement.of(Map.of("f0", List.of("n0"), "f1", List.of("n1"), "f2", List.of("n2")));

  /**
   * Starts a token at time 1, and passes on each that it gets. Most hops take no time, and all
   * three tokens move at once, so each round has a tie in every federate.
   */
  private static final class Node extends Atomic {
    final Input<Integer> in = input("in", Integer.class);
    final Output<Integer> out = output("out", Integer.class);
    @Unsaved private final IntConsumer onHop;
    private int hops;

    Node(IntConsumer onHop) {
      this.onHop = onHop;
      holdFor(1);
    }

    @Override
    protected void output() {
      onHop.accept(hops);
      out.send(hops + 1);
    }

    @Override
    protected void external(double elapsed) {
      hops = in.first();
      if (hops < HOPS) {
        holdFor(hops % 4 == 0 ? 1 : 0);
      }
    }
  }

  private static Supplier<Model> ring(IntConsumer onHop) {
    return () -> {
      Coupled top = new Coupled();
      List<Node> nodes =
          IntStream.range(0, 3).mapToObj(i -> top.add("n" + i, new Node(onHop))).toList();
      for (int i = 0; i < 3; i++) {
        top.couple(nodes.get(i).out, nodes.get((i + 1) % 3).in);
      }
      return top;
    };
  }

  private static Plan ringPlan(IntConsumer onHop, int optimists) {
    return Plan.of(ring(onHop), RING).optimistic(RING.federates().subList(0, optimists));
  }

  private static double until(long seed) {
    return seed % 3 == 0 ? 3 : Double.POSITIVE_INFINITY;
  }

  /** A random model on up to four federates, each of which is optimistic by this chance. */
  private static Plan randomPlan(long seed, double optimism) {
    Random random = new Random(seed);
    Blueprint blueprint = Blueprint.random(seed);
    int most = 2 + (int) (seed / 3 % 3);
    Placement placement =
        Placement.of(blueprint.units().collect(groupingBy(unit -> "f" + random.nextInt(most))));
    return Plan.of(blueprint::build, placement)
        .seed(seed)
        .until(until(seed))
        .optimistic(
            placement.federates().stream().filter(any -> random.nextDouble() < optimism).toList())
        .window(seed % 5 == 0 ? 0.5 : Double.POSITIVE_INFINITY);
  }

  private static void forSeeds(int count, LongConsumer test) {
    Seeds.run(
        count,
        seed -> {
          try {
            test.accept(seed);
          } catch (AssertionError | RuntimeException e) {
            throw new AssertionError("with -Dtactus.seed=" + seed + ": " + e, e);
          }
        });
  }

  private static void assertSameAsSequential(SeededRun run, Plan plan) {
    List<Event> trace = new ArrayList<>();
    Outcome outcome =
        Simulator.of(plan.model.get()).seed(plan.seed).trace(trace::add).run(plan.until);
    assertThat(run.failures).isEmpty();
    assertThat(run.trace).isEqualTo(trace);
    assertThat(run.eos.outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "mattern, 40, 0",
    "mattern, 40, 1",
    "mattern, 40, 0.5",
    "mattern-periodic, 10, 0",
    "mattern-periodic, 10, 0.7"
  })
  void randomModelsGiveTheSequentialTrace(String galt, int seeds, double optimism) {
    AtomicReference<Rollbacks> undone = new AtomicReference<>(Rollbacks.NONE);
    forSeeds(
        seeds,
        seed -> {
          Plan plan = randomPlan(seed, optimism);

          SeededRun run = new SeededRun(plan, galt, seed).withAll().toTheEnd();

          assertSameAsSequential(run, plan);
          undone.accumulateAndGet(run.eos.rollbacks(), Rollbacks::plus);
        });
    if (!Seeds.isReplay()) {
      assertThat(undone.get().count() > 0).as("rolled back").isEqualTo(optimism > 0);
      assertThat(undone.get().cascades() > 0).as("rollbacks cascaded").isEqualTo(optimism > 0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void tiedEventsWithNoDelayKeepTheirRoundsAcrossFederates(int optimists) {
    Plan plan = ringPlan(hop -> {}, optimists);
    forSeeds(
        10,
        seed -> {
          SeededRun run = new SeededRun(plan, MATTERN, seed).withAll().toTheEnd();

          assertSameAsSequential(run, plan);
          assertThat(run.trace)
              .hasSize(3 * HOPS)
              .containsSequence(
                  new Event(1, 3, "n1", "out", "4"),
                  new Event(1, 3, "n2", "out", "4"),
                  new Event(2, 0, "n0", "out", "5"));
        });
  }

  @Test
  void aSeedRepeatsItsRunExactlyAndAnotherSeedDoesNot() {
    forSeeds(
        10,
        seed -> {
          Plan plan = randomPlan(seed, 0.7);

          SeededRun first = new SeededRun(plan, MATTERN, seed).withAll().toTheEnd();
          SeededRun again = new SeededRun(plan, MATTERN, seed).withAll().toTheEnd();
          SeededRun other = new SeededRun(plan, MATTERN, -seed).withAll().toTheEnd();

          assertThat(again.history).isEqualTo(first.history);
          assertThat(again.elapsed()).isEqualTo(first.elapsed());
          assertThat(again.eos.rollbacks()).isEqualTo(first.eos.rollbacks());
          assertThat(again.network.controlMessages()).isEqualTo(first.network.controlMessages());
          assertThat(other.history).isNotEqualTo(first.history);
          assertThat(other.trace).isEqualTo(first.trace);
        });
  }

  @ParameterizedTest
  @CsvSource({"f1, 0", "f1, 3", "EOS, 1"})
  void aKilledFederateEndsAllTheOthersAndIsNamed(String victim, int optimists) {
    forSeeds(
        10,
        seed -> {
          AtomicInteger hops = new AtomicInteger();
          SeededRun run = new SeededRun(ringPlan(hops::set, optimists), MATTERN, seed).withAll();

          run.until(() -> hops.get() > seed % (HOPS / 2)).kill(victim).toTheEnd();

          List<String> others = new ArrayList<>(List.of("f0", "f1", "f2", Eos.NAME));
          others.remove(victim);
          assertThat(run.failures.keySet()).containsAll(others);
          assertThat(run.failures.values())
              .containsOnly("federate " + victim + " left before the run had ended");
          assertThat(run.trace).isEmpty();
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aFaultOfAModelEndsEveryFederateAndIsNamed(int optimists) {
    Plan plan =
        ringPlan(
            hop -> {
              if (hop == 9) {
                throw new ArithmeticException("dropped");
              }
            },
            optimists);
    forSeeds(
        10,
        seed -> {
          SeededRun run = new SeededRun(plan, MATTERN, seed).withAll().toTheEnd();

          assertThat(run.failures).containsKeys("f0", "f1", "f2", Eos.NAME);
          assertThat(run.failures.values())
              .allMatch(it -> it.contains("at time 3.0: java.lang.ArithmeticException: dropped"));
        });
  }

  @Test
  void allGiveUpByTheGivenClockWhenAFederateNeverComes() {
    Plan plan = ringPlan(hop -> {}, 0).timeout(Duration.ofSeconds(20));
    forSeeds(
        3,
        seed -> {
          SeededRun run = new SeededRun(plan, MATTERN, seed);

          run.with("f0").with("f2").with(Eos.NAME).with(Synchronizer.NAME).toTheEnd();

          assertThat(run.failures).containsOnlyKeys("f0", "f2", Eos.NAME, Synchronizer.NAME);
          assertThat(run.failures.values())
              .allMatch(it -> it.endsWith("gave up after 20.0 s, waiting for f1"));
          assertThat(run.elapsed()).isBetween(Duration.ofSeconds(20), Duration.ofSeconds(25));
        });
  }
}

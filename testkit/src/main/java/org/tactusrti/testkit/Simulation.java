package org.tactusrti.testkit;

import static java.util.stream.Collectors.joining;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tactusrti.testkit.check.AdvanceService;
import org.tactusrti.testkit.check.TimeChecker;
import org.tactusrti.time.PluginFailure;

/**
 * One seeded run of random federates on a network that delays, reorders data against control and
 * loses best-effort messages, and in most runs makes and breaks direct links. They join, save,
 * restore, resign and crash; then faults stop, and all must reach the end.
 */
final class Simulation {
  private static final int STEPS = 1200;

  /**
   * Timer firings that are mostly enough to come to rest; a stall is reported only after many more.
   */
  private static final int USUAL_TICKS = 3;

  private static final int MOST_FEDERATES = 5;
  private static final int MOST_ROUNDS_OF_SAVING = 2000;
  private static final double[] WHOLE_LOOKAHEADS = {0, 0, 1, 1, 2, 5};

  /** Rounding swallows the least of these at any time but zero. */
  private static final double[] REAL_LOOKAHEADS = {0, 1e-30, 1e-9, 0.1, 1, 1, 1.9, 5};

  final Random random;
  final SimulatedNetwork network;
  final TimeChecker checker;
  final RandomSaves saves;
  final RandomLinks links;

  /** By object, the name of the federate that registered it. */
  final Map<ObjectInstanceHandle, String> owners = new HashMap<>();

  private final SimulatedFederation federation;
  private final List<RandomFederate> federates = new ArrayList<>();
  private final List<Object[]> events = new ArrayList<>();

  /**
   * Each run has a few lookaheads and requests of its own, so that some runs meet rare cases often.
   */
  private final double[] lookaheads;

  private final List<AdvanceService> requests;
  private int joins;

  private Simulation(String galt, boolean jumps, long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    boolean integers = random.nextBoolean();
    double[] all = integers ? WHOLE_LOOKAHEADS : REAL_LOOKAHEADS;
    lookaheads =
        random.ints(1 + random.nextInt(4), 0, all.length).mapToDouble(i -> all[i]).toArray();
    requests =
        random
            .ints(2 + random.nextInt(6), 0, 7)
            .mapToObj(i -> List.of(AdvanceService.values()).get(i < 5 ? i : i - 3))
            .toList();
    network = new SimulatedNetwork(random);
    links = new RandomLinks(random, network);
    checker = new TimeChecker(!jumps, integers);
    federation =
        new SimulatedFederation(
            galt,
            integers ? HLAinteger64TimeFactory.NAME : HLAfloat64TimeFactory.NAME,
            network,
            links.mode());
    saves = new RandomSaves(this, federation, federates);
  }

  /**
   * Runs one seed.
   *
   * @param jumps false for an algorithm that may fail where lookahead is too small
   * @return what happened, which is the same whenever the seed is
   * @throws AssertionError at a broken rule, with the seed and the run so far
   */
  static Supplier<String> run(String galt, boolean jumps, long seed) {
    return run(galt, jumps, seed, new LinkUse());
  }

  /** The same, and adds the run to {@code use}. */
  static Supplier<String> run(String galt, boolean jumps, long seed, LinkUse use) {
    Simulation simulation = new Simulation(galt, jumps, seed);
    try {
      simulation.runWithFaults();
      simulation.runToTheEnd();
      simulation.resignAll();
      RandomLinks.requireNoRefusal(simulation.federation);
      use.add(simulation.network);
    } catch (AssertionError | PluginFailure | RTIexception | RuntimeException e) {
      throw new AssertionError(
          galt
              + ", seed "
              + seed
              + ": "
              + e.getMessage()
              + "\nReplay it with -Dtactus.seed="
              + seed
              + ". The run:\n"
              + simulation.history(),
          e);
    }
    return simulation::history;
  }

  private void runWithFaults() throws RTIexception {
    network.loseDatagrams(random.nextBoolean() ? 0 : 0.2);
    int founders = 2 + random.nextInt(MOST_FEDERATES - 1);
    int networkShare = 20 + random.nextInt(40);
    int timerShare = 1 + random.nextInt(10);
    int saveShare = random.nextBoolean() ? 0 : 1 + random.nextInt(10);
    for (int step = 0; step < STEPS; step++) {
      links.disturb();
      // What a burst leaves on its way often meets a save, a resignation or a crash.
      boolean raced = links.perhapsBurst(federates) && random.nextInt(3) == 0;
      saves.proceed();
      int roll = raced ? (random.nextBoolean() ? 4 : 999) : random.nextInt(1000);
      if ((joins < founders
              || federates.size() < 2
              || (roll < 4 && federates.size() < MOST_FEDERATES))
          && join()) {
        continue;
      }
      if (roll >= 1000 - saveShare) {
        saves.request(anyone());
      } else if (roll < 7) {
        anyone().leave(random.nextBoolean());
      } else if (roll < 22) {
        rest();
      } else if (random.nextInt(100) < networkShare) {
        var unused = random.nextInt(20) < timerShare ? network.tick() : network.step();
      } else if (random.nextBoolean()) {
        anyone().evoke();
      } else {
        anyone().act();
      }
    }
  }

  /** Says whether a federate joined, which none can during a save. */
  private boolean join() throws RTIexception {
    try {
      federates.add(new RandomFederate((char) ('a' + random.nextInt(26)) + "" + ++joins, this));
      return true;
    } catch (SaveInProgress e) {
      return federates.isEmpty();
    }
  }

  private void runToTheEnd() throws RTIexception {
    network.loseDatagrams(0);
    rest();
    // One more, for a regulator that is still on its way to just beyond the furthest federate.
    double end =
        (saves.isOpen() && saves.time() > checker.horizon() ? saves.time() : checker.horizon()) + 1;
    for (int before = -1, stalls = 0, roundsOfSaving = 0; ; ) {
      saves.proceed();
      boolean busy = saves.isOpen();
      for (RandomFederate federate : federates) {
        busy |= federate.finish(end);
      }
      stalls = events.size() == before ? stalls + 1 : 0;
      if (busy && stalls * USUAL_TICKS > SimulatedFederation.QUIET_TICKS) {
        throw new AssertionError("the federation is deadlocked");
      }
      before = events.size();
      rest();
      if (saves.isOpen() && ++roundsOfSaving > MOST_ROUNDS_OF_SAVING) {
        throw new AssertionError("the save never ends: " + federation.log());
      }
      if (!busy) {
        return;
      }
    }
  }

  private void resignAll() throws RTIexception {
    while (!federates.isEmpty()) {
      anyone().leave(false);
    }
  }

  private void rest() throws RTIexception {
    federation.settle(this::evokeAll, USUAL_TICKS);
    if (saves.isOpen()) {
      return;
    }
    try {
      checker.atRest();
    } catch (AssertionError perhapsTooSoon) {
      federation.settle(this::evokeAll, SimulatedFederation.QUIET_TICKS);
      checker.atRest();
    }
    if (!federates.isEmpty() && random.nextInt(8) == 0) {
      federation.settle(this::evokeAll, 4 * USUAL_TICKS);
      if (!federates.isEmpty()) {
        anyone().checkGalt();
      }
    }
  }

  private boolean evokeAll() {
    boolean heard = false;
    try {
      for (RandomFederate federate : List.copyOf(federates)) {
        while (federate.evoke()) {
          heard = true;
        }
      }
    } catch (RTIexception e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
    return heard;
  }

  private RandomFederate anyone() {
    return federates.get(random.nextInt(federates.size()));
  }

  double lookahead() {
    return lookaheads[random.nextInt(lookaheads.length)];
  }

  AdvanceService request() {
    return requests.get(random.nextInt(requests.size()));
  }

  void left(RandomFederate federate) {
    federates.remove(federate);
  }

  void note(String federate, Object... words) {
    events.add(new Object[] {federate, words});
  }

  private String history() {
    return events.stream()
        .map(
            event ->
                event[0]
                    + " "
                    + Stream.of((Object[]) event[1]).map(String::valueOf).collect(joining(" ")))
        .collect(joining("\n"));
  }
}

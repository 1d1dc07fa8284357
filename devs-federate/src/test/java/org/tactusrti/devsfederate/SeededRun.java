package org.tactusrti.devsfederate;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tactusrti.devs.Event;
import org.tactusrti.devsfederate.time.SuperdenseTimeFactory;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SavesInMemory;
import org.tactusrti.testkit.SimulatedFederation;
import org.tactusrti.testkit.SimulatedNetwork;

/**
 * A whole DEVS federation in one thread, on a simulated network and a simulated clock. The seed
 * chooses how fast each federate is, whose turn comes next, which frames arrive when, and how much
 * time passes.
 */
final class SeededRun {
  private static final int MOST_MOVES = 2_000_000;

  private record Member(Participant participant, Actor actor, double speed) {}

  final List<Event> trace = new ArrayList<>();

  /** Why each federate that failed did so. */
  final Map<String, String> failures = new TreeMap<>();

  /** Everything that EOS saw, and when each federate left. It differs from seed to seed. */
  final List<String> history = new ArrayList<>();

  final SimulatedNetwork network;
  EosParticipant eos;

  private final Random random;
  private final SimulatedFederation federation;
  private final Plan plan;
  private final List<Member> running = new ArrayList<>();
  private final double networkSpeed;
  private long nanos;
  private int moves;

  SeededRun(Plan plan, String galt, long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    network = new SimulatedNetwork(random);
    networkSpeed = 0.2 + 0.6 * random.nextDouble();
    federation =
        new SimulatedFederation(
            galt,
            SuperdenseTimeFactory.NAME,
            network,
            new SavesInMemory(),
            Stream.of(RunFom.modules(plan.federates().size()))
                .map(SimulatedFederation::module)
                .toList());
    this.plan = plan.federation(SimulatedFederation.NAME).traced(true);
  }

  /** Adds the Synchronizer, EOS and the plan's federates. Each joins at its first turn. */
  SeededRun withAll() {
    plan.federates().forEach(this::with);
    return with(Synchronizer.NAME).with(Eos.NAME);
  }

  SeededRun with(String name) {
    try {
      Actor actor = federation.connect();
      RTIambassador rti = actor.rti();
      // An actor comes connected, and a participant connects for itself.
      rti.disconnect();
      running.add(new Member(participant(name, rti), actor, 0.1 + 0.9 * random.nextDouble()));
      return this;
    } catch (RTIexception e) {
      throw new AssertionError(e);
    }
  }

  private Participant participant(String name, RTIambassador rti) {
    return switch (name) {
      case Synchronizer.NAME -> new SynchronizerParticipant(plan, missing -> {}, rti, this::clock);
      case Eos.NAME -> {
        eos =
            new EosParticipant(plan, trace::add, time -> note("reached " + time), rti, this::clock);
        yield eos;
      }
      default -> new ModelParticipant(plan, name, rti, this::clock);
    };
  }

  /** Each reading takes time, and now and then long enough for a report to fall due. */
  private long clock() {
    nanos += random.nextInt(200) == 0 ? 100_000_000 : random.nextInt(400_000);
    return nanos;
  }

  Duration elapsed() {
    return Duration.ofNanos(nanos);
  }

  private void note(String what) {
    history.add("move " + moves + ": " + what);
  }

  /** Runs until every federate has left. */
  SeededRun toTheEnd() {
    return until(() -> false);
  }

  /** Runs until the condition holds, or every federate has left. */
  SeededRun until(BooleanSupplier condition) {
    while (!running.isEmpty() && !condition.getAsBoolean()) {
      if (++moves > MOST_MOVES) {
        throw new AssertionError(
            "the run does not end: "
                + running.stream()
                    .map(it -> it.participant.name + " waits for " + it.participant.awaited())
                    .toList());
      }
      move();
    }
    return this;
  }

  private void move() {
    if (random.nextInt(20) == 0) {
      network.tick();
    } else if (random.nextDouble() < networkSpeed) {
      network.step();
    } else {
      Member member = running.get(random.nextInt(running.size()));
      if (random.nextDouble() < member.speed) {
        turn(member);
      }
    }
  }

  private void turn(Member member) {
    String name = member.participant.name;
    try {
      if (!member.participant.turn()) {
        return;
      }
    } catch (RunFailed e) {
      failures.put(name, e.getMessage());
    }
    running.remove(member);
    note(name + " left");
  }

  /** Ends a federate as if its process had been killed. What it sent last may be lost. */
  SeededRun kill(String name) {
    Member victim =
        running.stream().filter(it -> it.participant.name.equals(name)).findAny().orElseThrow();
    running.remove(victim);
    victim.actor.crash();
    return this;
  }
}

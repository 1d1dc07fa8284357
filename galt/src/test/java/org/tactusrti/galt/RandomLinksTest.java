package org.tactusrti.galt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.galt.ModelFederation.TYPE;
import static org.tactusrti.galt.ModelFederation.at;

import hla.rti1516e.time.HLAinteger64Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tactusrti.galt.ModelFederate.Route;
import org.tactusrti.time.Advance;
import org.tactusrti.time.TimeRefusal;
import org.tactusrti.time.TimeStatus;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.time.types.Integer64Interval;

/**
 * Random federations whose data takes direct links, with late reports and lost senders. Nothing may
 * arrive below a GALT, no honest message may be refused, and everyone must reach the end.
 */
@Timeout(value = 12, unit = TimeUnit.HOURS)
class RandomLinksTest {
  private static final long SEEDS = Long.getLong("tactus.seeds", 1_000);
  private static final Long ONLY_SEED = Long.getLong("tactus.seed");

  @Test
  void matternIsSafeAndLive() {
    runSeeds(new Mattern());
  }

  @Test
  void periodicMatternIsSafeAndLive() {
    runSeeds(new PeriodicMattern());
  }

  private static void runSeeds(GaltAlgorithm algorithm) {
    long first = ONLY_SEED == null ? 0 : ONLY_SEED;
    long waited = 0;
    for (long seed = first; seed < (ONLY_SEED == null ? SEEDS : first + 1); seed++) {
      try {
        waited += new Run(new ModelFederation(algorithm, seed)).run();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + e.getMessage(), e);
      }
    }
    if (ONLY_SEED == null) {
      assertThat(waited).as("grants that waited for a transient message").isGreaterThan(SEEDS / 10);
    }
  }

  private static final class Run {
    private static final int STEPS = 1_500;
    private static final int MOST_FEDERATES = 8;
    private static final int MOST_STEPS_TO_END = 300_000;
    private static final int WATCHER = 30;
    private static final List<Advance> ADVANCES = List.of(Advance.values());

    private record Sent(ModelFederate by, long serial, long stamp, List<ModelFederate> to) {}

    private final ModelFederation federation;
    private final Random random;

    /** It never regulates, so the others must get on even if no data reaches it. */
    private final ModelFederate observer;

    private final List<Sent> retractable = new ArrayList<>();
    private final int nextMessageShare;
    private boolean alarmSet;
    private boolean rung;

    Run(ModelFederation federation) {
      this.federation = federation;
      random = federation.random;
      nextMessageShare = random.nextInt(4);
      observer = federation.join();
      for (int more = 2 + random.nextInt(3); more > 0; more--) {
        join();
      }
    }

    private void join() {
      ModelFederate federate = federation.join();
      federate.time.enableRegulation(lookahead());
      if (random.nextInt(5) > 0) {
        federate.time.enableConstraint();
      }
    }

    private Integer64Interval lookahead() {
      return new Integer64Interval(random.nextInt(3));
    }

    /** Returns how many grants have waited for a transient message. */
    long run() {
      for (int step = 0; step < STEPS; step++) {
        if (step % 100 == 0) {
          federation.network.changeSpeeds();
        }
        federation.step(8);
        List<ModelFederate> running = federation.running();
        ModelFederate federate = running.get(random.nextInt(running.size()));
        federate.evoke();
        if (random.nextInt(3) == 0) {
          try {
            act(federate);
          } catch (TimeRefusal refused) {
            // A random call need not be one that the federate may make now.
          }
        }
      }
      finish();
      return federation.federates.stream().mapToLong(f -> f.time.input().transientGrants()).sum();
    }

    private void act(ModelFederate federate) {
      int choice = random.nextInt(200);
      if (choice < 70) {
        send(federate);
      } else if (choice < 150) {
        federate.time.advance(advance(), at(federate.time.time().getValue() + random.nextInt(30)));
      } else if (choice < 170) {
        federate.report();
      } else if (choice < 176) {
        federate.queryLits();
      } else if (choice < 180) {
        retract();
      } else if (choice < 186) {
        federate.time.enableConstraint();
      } else if (choice < 187) {
        federate.time.disableConstraint();
      } else if (choice < 188 && !alarmSet) {
        alarmSet = true;
        byte[] time = TYPE.encode(at(random.nextInt(100)));
        federation.inFedExec(() -> federation.keeper.setAlarm(WATCHER, time, () -> rung = true));
      } else if (choice < 190 && federation.federates.size() < MOST_FEDERATES) {
        join();
      } else if (!federate.equals(observer)) {
        changeMembership(federate, choice - 190);
      }
    }

    private void changeMembership(ModelFederate federate, int choice) {
      switch (choice) {
        case 0, 1, 2, 3 -> federate.time.enableRegulation(lookahead());
        case 4 -> federate.time.disableRegulation();
        case 5 -> federate.time.modifyLookahead(lookahead());
        case 6 -> federate.resign();
        case 7, 8 -> {
          federate.crash();
          List<ModelFederate> running = federation.running();
          if (running.size() > 2 && random.nextInt(4) == 0) {
            running.get(1 + random.nextInt(running.size() - 1)).crash();
          }
        }
        default -> {}
      }
    }

    private Advance advance() {
      if (random.nextInt(4) <= nextMessageShare) {
        return random.nextBoolean() ? Advance.NEXT_MESSAGE : Advance.NEXT_MESSAGE_AVAILABLE;
      }
      return ADVANCES.get(random.nextInt(ADVANCES.size()));
    }

    private void send(ModelFederate sender) {
      sender.time.requireRegulating();
      Stance.Promise<?> promise = sender.time.status().stance().promise();
      long floor = ((HLAinteger64Time) promise.floor().time()).getValue();
      long stamp = floor + random.nextInt(random.nextBoolean() ? 3 : 40);
      List<ModelFederate> receivers =
          federation.running().stream()
              .filter(other -> !other.equals(sender) && random.nextBoolean())
              .toList();
      int choice = random.nextInt(20);
      if (choice < 2 && !receivers.isEmpty()) {
        sender.sendBestEffort(stamp, receivers.get(0));
      } else {
        Route route = choice < 6 ? Route.HUB : choice < 7 ? Route.DIRECT_AND_DROPPED : Route.DIRECT;
        retractable.add(new Sent(sender, sender.send(route, stamp, receivers), stamp, receivers));
      }
    }

    private void retract() {
      if (!retractable.isEmpty()) {
        Sent sent = retractable.remove(retractable.size() - 1);
        if (sent.by().running) {
          sent.by().retract(sent.serial(), sent.stamp(), sent.to());
        }
      }
    }

    /** All go on to one time and stop regulating, the observer last. Then no count is open. */
    private void finish() {
      List<ModelFederate> running = federation.running();
      long end = 50 + running.stream().mapToLong(f -> f.time.time().getValue()).max().orElse(0);
      if (federation.algorithm instanceof PeriodicMattern) {
        // A round waits for every constrained member.
        until("the observer is unconstrained", this::unconstrainObserver);
      }
      observer.downData.stalled = true;
      federation.federates.forEach(sender -> observer.linkFrom(sender).stalled = true);
      List<ModelFederate> others = running.subList(1, running.size());
      until("all but the observer reach the end", () -> goOn(others, end));
      observer.downData.stalled = false;
      federation.federates.forEach(sender -> observer.linkFrom(sender).stalled = false);
      until("the observer reaches the end", () -> goOn(running, end));
      until("the alarm goes off", () -> rung == alarmSet);
      until(
          "the FedExec knows of no regulator",
          () ->
              federation.federates.stream()
                  .noneMatch(f -> federation.keeper.isRegulating(f.handle)));
      for (int twice = 0; twice < 2; twice++) {
        running.forEach(ModelFederate::queryLits);
        until("queries are answered", () -> running.stream().allMatch(f -> f.openQueries == 0));
      }
      running.forEach(federate -> assertThat(federate.time.galt()).isNull());
    }

    private boolean unconstrainObserver() {
      List<ModelFederate> running = federation.running();
      running.forEach(ModelFederate::report);
      observer.evoke();
      if (observer.time.status().becomingConstrained()) {
        goOn(running.subList(1, running.size()), observer.time.time().getValue());
        return false;
      } else if (observer.time.isConstrained()) {
        observer.time.disableConstraint();
      }
      return true;
    }

    private boolean goOn(List<ModelFederate> federates, long end) {
      boolean done = true;
      for (ModelFederate federate : federates) {
        federate.report();
        federate.evoke();
        TimeStatus<?> status = federate.time.status();
        if (federate.time.isAdvancing()
            || status.becomingRegulator()
            || status.becomingConstrained()) {
          done = false;
        } else if (federate.time.time().getValue() < end) {
          federate.time.advance(
              random.nextBoolean() ? Advance.NEXT_MESSAGE : Advance.TIME, at(end));
          done = false;
        } else if (federate.time.isRegulating()) {
          federate.time.disableRegulation();
        }
      }
      return done;
    }

    private void until(String goal, BooleanSupplier reached) {
      for (int step = 0, atRest = 0; !reached.getAsBoolean(); step++) {
        if (step % 100 == 0) {
          federation.network.changeSpeeds();
        }
        atRest = federation.step(0) ? 0 : atRest + 1;
        if (step == MOST_STEPS_TO_END || atRest == 100) {
          throw new AssertionError("it never happens that " + goal);
        }
      }
    }
  }
}

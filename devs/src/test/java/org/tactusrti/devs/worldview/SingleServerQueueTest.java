package org.tactusrti.devs.worldview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devs.statistics.ConfidenceInterval;
import org.tactusrti.devs.statistics.Replications;
import org.tactusrti.devs.trace.TraceDigest;

/** M/M/1, written four ways. */
class SingleServerQueueTest {
  record Job(double arrival) {}

  static final class Source extends EventScheduling {
    final Output<Job> out = output("out", Job.class);
    private final double rate;

    Source(double rate) {
      this.rate = rate;
    }

    @Override
    protected void initialize() {
      arrive();
    }

    private void arrive() {
      send(out, new Job(now()));
      schedule(random().exponential(1 / rate), this::arrive);
    }
  }

  static final class Sink extends ProcessInteraction {
    final Input<Job> in = input("in", Job.class);
    final Table times = table("time");

    Sink() {
      onInput(in, job -> times.record(now() - job.arrival()));
    }

    @Override
    protected void finish() {
      report(times);
    }
  }

  static final class Plain extends Atomic {
    final Input<Job> in = input("in", Job.class);
    final Output<Job> done = output("done", Job.class);
    private final Deque<Job> jobs = new ArrayDeque<>();

    @Override
    protected void external(double elapsed) {
      boolean idle = jobs.isEmpty();
      jobs.addAll(in.values());
      if (idle) {
        holdFor(random().exponential(1));
      }
    }

    @Override
    protected void output() {
      done.send(jobs.element());
    }

    @Override
    protected void internal() {
      jobs.remove();
      if (!jobs.isEmpty()) {
        holdFor(random().exponential(1));
      }
    }
  }

  static final class Events extends EventScheduling {
    final Input<Job> in = input("in", Job.class);
    final Output<Job> done = output("done", Job.class);
    private final Deque<Job> jobs = new ArrayDeque<>();

    Events() {
      onInput(
          in,
          job -> {
            jobs.add(job);
            if (jobs.size() == 1) {
              schedule(random().exponential(1), this::depart);
            }
          });
    }

    private void depart() {
      send(done, jobs.remove());
      if (!jobs.isEmpty()) {
        schedule(random().exponential(1), this::depart);
      }
    }
  }

  static final class Activities extends ActivityScanning {
    final Input<Job> in = input("in", Job.class);
    final Output<Job> done = output("done", Job.class);
    private final Deque<Job> jobs = new ArrayDeque<>();
    private boolean busy;

    Activities() {
      onInput(in, jobs::add);
      activity(
          "serve",
          () -> !busy && !jobs.isEmpty(),
          () -> {
            busy = true;
            schedule(
                random().exponential(1),
                () -> {
                  busy = false;
                  send(done, jobs.remove());
                });
          });
    }
  }

  static final class Processes extends ProcessInteraction {
    final Input<Job> in = input("in", Job.class);
    final Output<Job> done = output("done", Job.class);
    final Facility cpu = facility("cpu");

    Processes() {
      onInput(
          in,
          job ->
              process(
                  () -> {
                    cpu.use(random().exponential(1));
                    send(done, job);
                  }));
    }

    @Override
    protected void finish() {
      report(cpu);
    }
  }

  private static Coupled system(double rate, Input<Job> in, Output<Job> done, Sink sink) {
    Coupled system = new Coupled();
    system.add("server", in.model());
    system.couple(system.add("source", new Source(rate)).out, in);
    system.couple(done, system.add("sink", sink).in);
    return system;
  }

  private static String digest(long seed, Input<Job> in, Output<Job> done) {
    TraceDigest digest = new TraceDigest();
    Simulator.of(system(0.8, in, done, new Sink())).seed(seed).trace(digest).run(1000);
    assertThat(digest.events()).isGreaterThan(1400);
    return digest.sha256();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void everyWorldViewGivesTheTraceOfPlainDevs(long seed) {
    Plain plain = new Plain();
    Events events = new Events();
    Activities activities = new Activities();
    Processes processes = new Processes();
    assertThat(
            List.of(
                digest(seed, events.in, events.done),
                digest(seed, activities.in, activities.done),
                digest(seed, processes.in, processes.done)))
        .containsOnly(digest(seed, plain.in, plain.done));
  }

  @Test
  void aFacilityAgreesWithTheory() {
    Processes server = new Processes();
    Outcome outcome = Simulator.of(system(0.5, server.in, server.done, new Sink())).run(20_000);
    assertThat(outcome.result("server.cpu.utilization")).isCloseTo(0.5, withinPercentage(5));
    assertThat(outcome.result("server.cpu.mean_queue_length")).isCloseTo(0.5, withinPercentage(20));
    assertThat(outcome.result("server.cpu.mean_response_time"))
        .isCloseTo(2, withinPercentage(10))
        .isEqualTo(outcome.result("sink.time.mean"));
  }

  @Test
  void batchMeansAndReplicationsBothCoverTheTheoreticalTimeInSystem() {
    Events server = new Events();
    Sink sink = new Sink();
    Simulator.of(system(0.8, server.in, server.done, sink)).run(200_000);
    Replications replications =
        Replications.run(
            () -> {
              Plain plain = new Plain();
              return system(0.8, plain.in, plain.done, new Sink());
            },
            1,
            20,
            10_000);
    for (ConfidenceInterval interval :
        List.of(sink.times.interval(0.99), replications.interval("sink.time.mean", 0.99))) {
      assertThat(5.0).isBetween(interval.low(), interval.high());
      assertThat(interval.halfWidth()).isLessThan(0.6);
    }
  }
}

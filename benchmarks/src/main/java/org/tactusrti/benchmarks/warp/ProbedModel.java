package org.tactusrti.benchmarks.warp;

import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.examples.e05chcs.Chcs;
import org.tactusrti.examples.e06cqn.Cqn;

/** The health-care model or the queueing network, beside probes of which each federate gets one. */
public final class ProbedModel extends Coupled {
  public static final String MODEL = "model";

  /**
   * The settings of {@link Chcs}, and three more.
   *
   * @param network whether the model is {@link Cqn} instead
   * @param weighAt the probes weigh the heap at this time and at ten times this; with 0 they time
   *     the run
   */
  public record Parameters(
      double referral, double hours, int work, boolean network, int probes, double weighAt) {}

  public ProbedModel(Parameters given) {
    add(
        MODEL,
        given.network()
            ? new Cqn(new Cqn.Parameters())
            : new Chcs(new Chcs.Parameters(given.referral(), given.hours(), given.work())));
    for (int i = 0; i < given.probes(); i++) {
      add(
          probe(i),
          given.weighAt() > 0 ? new Scales(given.weighAt()) : new Stopwatch(given.hours() / 3));
    }
  }

  public static String probe(int number) {
    return "probe" + number;
  }

  /**
   * Reads the wall clock once every federate has joined, once the JIT has had its time, and at the
   * end.
   */
  private static final class Stopwatch extends Atomic {
    Stopwatch(double warmAt) {
      holdUntil(warmAt);
    }

    @Override
    protected void initialize() {
      read("began");
    }

    @Override
    protected void internal() {
      read("warm");
    }

    @Override
    protected void finish() {
      read("ended");
    }

    private void read(String when) {
      report(when, System.currentTimeMillis() / 1e3);
    }
  }

  private static final class Scales extends Atomic {
    private final double first;

    Scales(double first) {
      this.first = first;
      holdUntil(first);
    }

    @Override
    protected void internal() {
      System.gc();
      report(
          now() == first ? "early_mib" : "late_mib",
          (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1048576.0);
      if (now() == first) {
        holdUntil(10 * first);
      }
    }
  }
}

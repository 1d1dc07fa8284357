package org.tactusrti.examples.e02bufproc;

import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Output;

/** Makes a given number of jobs, as a Poisson process. */
final class Generator extends Atomic {
  final Output<Job> out = output("out", Job.class);

  private final int jobs;
  private final double rate;
  private int made;

  Generator(int jobs, double rate) {
    this.jobs = jobs;
    this.rate = rate;
  }

  @Override
  protected void initialize() {
    awaitNextArrival();
  }

  @Override
  protected void output() {
    out.send(new Job(made + 1, now()));
  }

  @Override
  protected void internal() {
    made++;
    awaitNextArrival();
  }

  private void awaitNextArrival() {
    if (made < jobs) {
      holdFor(random().exponential(1 / rate));
    } else {
      passivate();
    }
  }
}

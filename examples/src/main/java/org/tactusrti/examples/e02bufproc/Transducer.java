package org.tactusrti.examples.e02bufproc;

import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.statistics.BatchMeans;

/** Measures how long jobs take from their arrival until they are done. */
final class Transducer extends Atomic {
  final Input<Job> done = input("done", Job.class);

  /** A job that waited long makes the next wait long too, so the interval comes from batches. */
  private final BatchMeans timeInSystem = new BatchMeans();

  @Override
  protected void external(double elapsed) {
    for (Job job : done) {
      timeInSystem.add(now() - job.arrival());
    }
  }

  @Override
  protected void finish() {
    report("jobs", (double) timeInSystem.count());
    report("mean_time_in_system", timeInSystem.mean());
    report("half_width_95", timeInSystem.interval(0.95).halfWidth());
  }
}

package org.tactusrti.examples.e06cqn;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Queue;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.statistics.TimeAverage;

/** A queue with one exponential server of mean 1. A job is the number of laps that it has made. */
final class QueueServer extends Atomic {
  final Input<Integer> in = input("in", Integer.class);
  final Output<Integer> out = output("out", Integer.class);

  private final Queue<Integer> jobs;
  private final TimeAverage busy = new TimeAverage();

  QueueServer(int firstJobs) {
    jobs = new ArrayDeque<>(Collections.nCopies(firstJobs, 0));
  }

  @Override
  protected void initialize() {
    serveNext();
  }

  @Override
  protected void external(double elapsed) {
    boolean idle = jobs.isEmpty();
    jobs.addAll(in.values());
    if (idle) {
      serveNext();
    }
  }

  @Override
  protected void output() {
    out.send(jobs.element());
  }

  @Override
  protected void internal() {
    jobs.remove();
    serveNext();
  }

  private void serveNext() {
    busy.set(now(), jobs.isEmpty() ? 0 : 1);
    if (!jobs.isEmpty()) {
      holdFor(random().exponential(1));
    }
  }

  @Override
  protected void finish() {
    report("utilization", busy.mean(now()));
  }
}

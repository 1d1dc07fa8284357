package org.tactusrti.examples.e02bufproc;

import java.util.ArrayDeque;
import java.util.Queue;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.statistics.TimeAverage;

/** Keeps jobs in the order they came, and hands one on whenever the processor is free. */
final class Buffer extends Atomic {
  final Input<Job> in = input("in", Job.class);
  final Input<Job> done = input("done", Job.class);
  final Output<Job> out = output("out", Job.class);

  private final Queue<Job> waiting = new ArrayDeque<>();
  private final TimeAverage length = new TimeAverage();
  private boolean processorFree = true;

  @Override
  protected void external(double elapsed) {
    waiting.addAll(in.values());
    length.set(now(), waiting.size());
    processorFree |= !done.isEmpty();
    if (processorFree && !waiting.isEmpty()) {
      holdFor(0);
    }
  }

  @Override
  protected void output() {
    out.send(waiting.element());
  }

  @Override
  protected void internal() {
    waiting.remove();
    length.set(now(), waiting.size());
    processorFree = false;
    passivate();
  }

  @Override
  protected void finish() {
    report("mean_queue_length", length.mean(now()));
  }
}

package org.tactusrti.examples.e04realtime;

import org.tactusrti.devs.Output;
import org.tactusrti.devs.realtime.Drift;
import org.tactusrti.devs.realtime.Phase;
import org.tactusrti.devs.realtime.RealTimeAtomic;

/** Ticks once a cycle, and may be up to half a cycle late. */
final class CycleTimer extends RealTimeAtomic {
  final Output<Long> request = output("request", Long.class);

  private final Phase waiting = phase("waiting", Controller.CYCLE, 1.5 * Controller.CYCLE);
  private final Drift drift = new Drift(50);
  private long cycles;

  @Override
  protected void output() {
    request.send(cycles);
  }

  @Override
  protected void internal() {
    drift.add(clockTime() - ++cycles * Controller.CYCLE);
    enter(waiting);
  }

  @Override
  protected void finish() {
    report("cycles", (double) cycles);
    report("drift", drift.value());
  }
}

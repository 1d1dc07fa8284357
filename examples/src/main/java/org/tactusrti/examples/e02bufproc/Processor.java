package org.tactusrti.examples.e02bufproc;

import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.worldview.Facility;
import org.tactusrti.devs.worldview.ProcessInteraction;

/** A server in the style of CSIM: each job is a process that uses a facility, and then leaves. */
final class Processor extends ProcessInteraction {
  final Input<Job> in = input("in", Job.class);
  final Output<Job> done = output("done", Job.class);

  private final Facility cpu = facility("cpu");
  private final double rate;

  Processor(double rate) {
    this.rate = rate;
    onInput(in, job -> process(() -> serve(job)));
  }

  private void serve(Job job) {
    cpu.reserve();
    hold(random().exponential(1 / rate));
    cpu.release();
    send(done, job);
  }

  @Override
  protected void finish() {
    report("utilization", cpu.utilization());
  }
}

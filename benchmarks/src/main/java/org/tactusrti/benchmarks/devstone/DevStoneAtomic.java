package org.tactusrti.benchmarks.devstone;

import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;

/** DEVStone's atomic model: it answers each bag of inputs with one output, in no time. */
final class DevStoneAtomic extends Atomic {
  final Input<Integer> in = input("in", Integer.class);
  final Output<Integer> out = output("out", Integer.class);

  @Override
  protected void external(double elapsed) {
    holdFor(0);
  }

  @Override
  protected void output() {
    out.send(0);
  }

  @Override
  protected void internal() {
    passivate();
  }
}

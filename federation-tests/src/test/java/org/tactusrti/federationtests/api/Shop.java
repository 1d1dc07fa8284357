package org.tactusrti.federationtests.api;

import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;

/** The model of the baselines' placement and costs files, which is why its names must stay. */
public final class Shop extends Coupled {
  public Shop() {
    Counter door = add("door", new Counter(1));
    Coupled back = add("back room", new Coupled());
    Counter till = back.add("till #2", new Counter(0.3));
    Counter scales = back.add("scales", new Counter(0.7));
    back.couple(till.out, scales.in);
    couple(door.out, add("say \"when\"", new Counter(2)).in);
  }

  /** Sends a count at a steady rate, and reports how many values it has been sent. */
  private static final class Counter extends Atomic {
    final Input<Integer> in = input("in", Integer.class);
    final Output<Integer> out = output("out", Integer.class);
    private final double period;
    private int received;

    Counter(double period) {
      this.period = period;
    }

    @Override
    protected void initialize() {
      holdFor(period);
    }

    @Override
    protected void external(double elapsed) {
      received += in.size();
    }

    @Override
    protected void output() {
      out.send(received);
    }

    @Override
    protected void internal() {
      holdFor(period);
    }

    @Override
    protected void finish() {
      report("received", received);
    }
  }
}

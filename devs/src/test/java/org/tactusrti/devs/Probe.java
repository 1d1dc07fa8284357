package org.tactusrti.devs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An atomic model whose functions a test supplies, and which writes down its transitions. */
final class Probe extends Atomic {
  final Input<String> in = input("in", String.class);
  final Output<String> out = output("out", String.class);
  final List<String> log = new ArrayList<>();
  private final double first;
  Consumer<Probe> onOutput = self -> out.send(name());
  Consumer<Probe> onInternal = self -> {};
  Consumer<Probe> onExternal = self -> {};

  Probe() {
    this(Double.POSITIVE_INFINITY);
  }

  Probe(double first) {
    this.first = first;
  }

  void hold(double duration) {
    holdFor(duration);
  }

  long draw() {
    return random().nextLong();
  }

  @Override
  protected void initialize() {
    holdFor(first);
  }

  @Override
  protected void output() {
    onOutput.accept(this);
  }

  @Override
  protected void internal() {
    log.add("internal at " + now());
    onInternal.accept(this);
  }

  @Override
  protected void external(double elapsed) {
    log.add(in.values() + " at " + now() + " after " + elapsed);
    onExternal.accept(this);
  }

  @Override
  protected void finish() {
    report("transitions", log.size());
  }
}

package org.tactusrti.examples.e06cqn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Output;

/** Sends each job, at once, to a line chosen at random. */
final class JobSwitch extends Atomic {
  private record Routed(int laps, int line) {}

  final Input<Integer> in = input("in", Integer.class);
  final List<Output<Integer>> out;

  private final List<Routed> passing = new ArrayList<>();

  JobSwitch(int lines) {
    out = IntStream.rangeClosed(1, lines).mapToObj(i -> output("to" + i, Integer.class)).toList();
  }

  @Override
  protected void external(double elapsed) {
    in.forEach(laps -> passing.add(new Routed(laps + 1, (int) random().uniform(0, out.size()))));
    holdFor(0);
  }

  @Override
  protected void output() {
    passing.forEach(job -> out.get(job.line()).send(job.laps()));
  }

  @Override
  protected void internal() {
    passing.clear();
  }
}

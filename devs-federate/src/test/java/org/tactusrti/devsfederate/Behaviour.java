package org.tactusrti.devsfederate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tactusrti.devs.RandomStream;

/** An atomic model's equations. Its state is a hash of all that it has seen, in the order seen. */
final class Behaviour {
  record Sent(int port, int value, double delay) {}

  private static final double[] ADVANCES = {0, 0, 0.1, 0.5, 1, 1, 2, Double.POSITIVE_INFINITY};

  private final RandomStream random;
  private final double leastDelay;
  private int state;
  private int fuel = 12;

  Behaviour(RandomStream random, double leastDelay) {
    this.random = random;
    this.leastDelay = leastDelay;
    absorb("start");
  }

  private void absorb(Object seen) {
    state = (31 * state + seen.hashCode() + random.nextInt()) >>> 1;
  }

  int state() {
    return state;
  }

  double advance() {
    return fuel > 0 ? ADVANCES[state % ADVANCES.length] : Double.POSITIVE_INFINITY;
  }

  List<Sent> outputs() {
    return IntStream.range(0, (state >> 4) % 4)
        .mapToObj(
            i ->
                new Sent(
                    (state >> (8 + i)) & 1,
                    state % 1000 + i,
                    leastDelay + ((state >> (12 + 2 * i)) % 4 == 0 ? 0.5 : 0)))
        .toList();
  }

  double internal() {
    fuel--;
    absorb("internal");
    return advance();
  }

  /** The new time advance, or none to keep the old. */
  OptionalDouble external(double elapsed, List<Integer> first, List<Integer> second) {
    absorb(List.of(elapsed, first, second));
    return state % 3 == 0 ? OptionalDouble.empty() : OptionalDouble.of(advance());
  }
}

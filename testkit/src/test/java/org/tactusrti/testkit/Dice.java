package org.tactusrti.testkit;

import java.util.List;
import java.util.Random;

/** Seeded choices among things. */
record Dice(Random random) {
  int roll(int sides) {
    return random.nextInt(sides);
  }

  <E> E one(List<E> of) {
    return of.get(roll(of.size()));
  }

  /** In their order, and at least one if there is any. */
  <E> List<E> some(List<E> of) {
    if (of.isEmpty()) {
      return of;
    }
    E surely = one(of);
    int thirds = roll(4);
    return of.stream().filter(each -> each.equals(surely) || roll(3) < thirds).toList();
  }
}

package org.tactusrti.galt;

import java.util.Arrays;
import org.tactusrti.time.galt.ControlReader;

/**
 * The form in which both of Mattern's algorithms send a vector counter: a list of senders, each
 * with a count, that ends with {@link #NO_SENDER}.
 *
 * <p>Messages from one member to another keep their order, so a count needs no colour. It only says
 * how many more there are than in the earlier counters, and a sender with no more is left out. Sums
 * wrap around, and are compared by their difference.
 */
final class VectorCounter {
  static final int NO_SENDER = 0;

  /**
   * The count of a lost sender: all that will ever arrive. The coordinator asks a member to wait
   * for that, and the member says that it has it.
   */
  static final int ALL = 0;

  private VectorCounter() {}

  /** Reads senders and counts in turn. The array may go on past the {@link #NO_SENDER}. */
  static int[] read(ControlReader<?> in) {
    int[] pairs = new int[33];
    for (int size = 0; (pairs[size] = in.number()) != NO_SENDER; size += 2) {
      if (size + 1 == pairs.length) {
        pairs = Arrays.copyOf(pairs, 2 * size + 1);
      }
      pairs[size + 1] = in.number();
    }
    return pairs;
  }
}

package org.tactusrti.lrccore.save;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.tactusrti.routing.Bits;

/**
 * Gives equal sets of handles one instance, which nobody may change. Objects that are registered
 * share their sets, and with this those that are restored do too.
 */
final class SharedBits {
  private static final int MOST_SETS = 256;

  private final Map<BitSet, BitSet> known = new HashMap<>();

  BitSet of(Collection<Integer> handles) {
    if (known.size() == MOST_SETS) {
      known.clear();
    }
    return known.computeIfAbsent(Bits.of(handles), first -> first);
  }
}

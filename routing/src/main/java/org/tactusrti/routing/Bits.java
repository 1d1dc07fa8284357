package org.tactusrti.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** Sets of handles, as lists and as bits. */
public final class Bits {
  private Bits() {}

  public static BitSet of(Collection<Integer> handles) {
    BitSet bits = new BitSet();
    for (int handle : handles) {
      bits.set(handle);
    }
    return bits;
  }

  public static List<Integer> list(BitSet bits) {
    List<Integer> handles = new ArrayList<>(bits.cardinality());
    for (int handle = bits.nextSetBit(0); handle >= 0; handle = bits.nextSetBit(handle + 1)) {
      handles.add(handle);
    }
    return handles;
  }

  /** A new set of what is in both. */
  public static BitSet both(BitSet left, BitSet right) {
    BitSet both = (BitSet) left.clone();
    both.and(right);
    return both;
  }

  /** A new set of what is in either. */
  public static BitSet either(BitSet left, BitSet right) {
    BitSet either = (BitSet) left.clone();
    either.or(right);
    return either;
  }

  /** A new set of what is only in the first. */
  public static BitSet without(BitSet left, BitSet right) {
    BitSet rest = (BitSet) left.clone();
    rest.andNot(right);
    return rest;
  }
}

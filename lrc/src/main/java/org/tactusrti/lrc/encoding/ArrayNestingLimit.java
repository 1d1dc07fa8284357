package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.DecoderException;

/**
 * Bounds the variable arrays that one thread decodes inside each other. There the input decides how
 * deep a type that contains itself goes, and how many elements without bytes are made.
 */
final class ArrayNestingLimit {
  private static final int DEEPEST = 200;
  private static final int DEPTH = 0;
  private static final int EMPTY_ELEMENTS_LEFT = 1;

  /** Of a JDK type, so that a host's threads do not keep our class loader alive. */
  private static final ThreadLocal<int[]> STATE = new ThreadLocal<>();

  private final int[] state = state();

  /** Enters an array, with so many bytes left to read. */
  ArrayNestingLimit(int remaining) throws DecoderException {
    if (state[DEPTH] == DEEPEST) {
      throw new DecoderException(
          "more than " + DEEPEST + " variable arrays inside each other, the limit for a value");
    }
    if (state[DEPTH]++ == 0) {
      state[EMPTY_ELEMENTS_LEFT] = remaining;
    }
  }

  private static int[] state() {
    int[] state = STATE.get();
    if (state == null) {
      state = new int[2];
      STATE.set(state);
    }
    return state;
  }

  void countEmptyElement() throws DecoderException {
    if (--state[EMPTY_ELEMENTS_LEFT] < 0) {
      throw new DecoderException(
          "HLAvariableArray has more empty elements than its input has bytes");
    }
  }

  void leave() {
    state[DEPTH]--;
  }
}

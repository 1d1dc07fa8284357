package org.tactusrti.devsfederate.codec;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A fault in some part of a value. The path to that part is added as the exception propagates, so a
 * sound value costs nothing.
 */
final class ValueFault extends RuntimeException {
  private final Deque<String> path = new ArrayDeque<>();

  ValueFault(String fault) {
    super(fault);
  }

  ValueFault(String fault, Throwable cause) {
    super(fault, cause);
  }

  ValueFault under(String step) {
    path.addFirst(step);
    return this;
  }

  String within(ResolvedType whole) {
    return whole + String.join("", path) + ": " + getMessage();
  }
}

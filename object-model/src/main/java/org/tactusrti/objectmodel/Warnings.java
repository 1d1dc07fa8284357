package org.tactusrti.objectmodel;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Distinct warnings in order. A file can earn one every few bytes, so only the first are kept. */
final class Warnings {
  private static final int MOST = 1000;
  private static final String MORE = "warnings past the first " + MOST + " are left out";

  private final Set<String> kept = new LinkedHashSet<>();

  private boolean full;

  void add(String warning) {
    if (!full) {
      full = kept.size() >= MOST && !kept.contains(warning);
      kept.add(full ? MORE : warning);
    }
  }

  /** Whether a further warning would be left out, and so need not be worded. */
  boolean isFull() {
    return full;
  }

  List<String> list() {
    return List.copyOf(kept);
  }
}

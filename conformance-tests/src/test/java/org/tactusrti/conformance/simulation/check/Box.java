package org.tactusrti.conformance.simulation.check;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A region's ranges, by the names of its dimensions. */
public record Box(Map<String, Span> spans) {
  /** From {@code lower} up to but not including {@code upper}. */
  public record Span(int lower, int upper) {
    @Override
    public String toString() {
      return "[" + lower + ", " + upper + ")";
    }
  }

  /** The default region. */
  static final Box EVERYWHERE =
      new Box(
          Map.of(
              "X", new Span(0, Sea.UPPER_BOUND),
              "Y", new Span(0, Sea.UPPER_BOUND),
              "Z", new Span(0, Sea.UPPER_BOUND)));

  Box realized(List<String> available) {
    Map<String, Span> all = new TreeMap<>(Sea.DEFAULT_RANGES);
    all.keySet().retainAll(available);
    all.putAll(spans);
    return new Box(all);
  }

  boolean overlaps(Box other) {
    boolean shared = false;
    for (Map.Entry<String, Span> mine : spans.entrySet()) {
      Span theirs = other.spans.get(mine.getKey());
      if (theirs != null) {
        shared = true;
        if (Math.max(mine.getValue().lower(), theirs.lower())
            >= Math.min(mine.getValue().upper(), theirs.upper())) {
          return false;
        }
      }
    }
    return shared;
  }

  @Override
  public String toString() {
    return spans.toString();
  }
}

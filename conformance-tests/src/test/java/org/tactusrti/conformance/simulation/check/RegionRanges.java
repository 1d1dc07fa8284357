package org.tactusrti.conformance.simulation.check;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A region's ranges, by the names of its dimensions. */
public record RegionRanges(Map<String, Span> spans) {
  /** From {@code lower} up to but not including {@code upper}. */
  public record Span(int lower, int upper) {
    @Override
    public String toString() {
      return "[" + lower + ", " + upper + ")";
    }
  }

  /** The default region. */
  static final RegionRanges EVERYWHERE =
      new RegionRanges(
          Map.of(
              "X", new Span(0, SeaModel.UPPER_BOUND),
              "Y", new Span(0, SeaModel.UPPER_BOUND),
              "Z", new Span(0, SeaModel.UPPER_BOUND)));

  RegionRanges realized(List<String> available) {
    Map<String, Span> all = new TreeMap<>(SeaModel.DEFAULT_RANGES);
    all.keySet().retainAll(available);
    all.putAll(spans);
    return new RegionRanges(all);
  }

  boolean overlaps(RegionRanges other) {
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

package org.tactusrti.devs;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a run came to. A confluent transition counts as both an internal and an external one.
 *
 * @param time the end time if the run had one, and else the time of its last event
 * @param results what the models reported, by path and name
 */
public record Outcome(
    double time,
    long internalTransitions,
    long externalTransitions,
    SortedMap<String, Double> results) {
  public Outcome {
    results = Collections.unmodifiableSortedMap(new TreeMap<>(results));
  }

  /** One result, which must have been reported. */
  public double result(String name) {
    Double value = results.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          "no result named " + name + "; there are " + results.keySet());
    }
    return value;
  }
}

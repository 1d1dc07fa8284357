package org.tactusrti.conformance.simulation.check;

import java.util.Collection;
import java.util.List;

/** An attribute of an object or of a class. */
public record Slot(String of, String attribute) {
  public static List<Slot> all(String of, Collection<String> attributes) {
    return attributes.stream().map(attribute -> new Slot(of, attribute)).toList();
  }

  @Override
  public String toString() {
    return of + ":" + attribute;
  }
}

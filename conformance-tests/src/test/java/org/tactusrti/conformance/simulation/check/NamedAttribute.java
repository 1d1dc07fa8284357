package org.tactusrti.conformance.simulation.check;

import java.util.Collection;
import java.util.List;

/** An attribute of an object or of a class. */
public record NamedAttribute(String of, String attribute) {
  public static List<NamedAttribute> all(String of, Collection<String> attributes) {
    return attributes.stream().map(attribute -> new NamedAttribute(of, attribute)).toList();
  }

  @Override
  public String toString() {
    return of + ":" + attribute;
  }
}

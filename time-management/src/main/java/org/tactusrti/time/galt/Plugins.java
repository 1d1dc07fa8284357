package org.tactusrti.time.galt;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Finds time types and GALT algorithms: among Tactus's own, then those that a host's loader sees.
 */
final class Plugins {
  private Plugins() {}

  /**
   * The provider with this name. One that does not load stands in the way of no other.
   *
   * @throws IllegalArgumentException if there is none, with the names of those that there are
   */
  static <S> S find(
      Class<S> service, ClassLoader loader, String kind, String name, Function<S, String> nameOf) {
    Set<String> available = new TreeSet<>();
    Set<String> faults = new TreeSet<>();
    for (ClassLoader place : new LinkedHashSet<>(List.of(Plugins.class.getClassLoader(), loader))) {
      Iterator<S> providers = ServiceLoader.load(service, place).iterator();
      for (boolean more = true; more; ) {
        try {
          more = providers.hasNext();
          S provider = more ? providers.next() : null;
          if (provider != null && nameOf.apply(provider).equals(name)) {
            return provider;
          } else if (provider != null) {
            available.add(nameOf.apply(provider));
          }
        } catch (ServiceConfigurationError | LinkageError e) {
          // The same fault twice means that the iterator cannot get past it.
          more = faults.add(String.valueOf(e.getMessage()));
        }
      }
    }
    throw new IllegalArgumentException(
        "no "
            + kind
            + " named \""
            + name
            + "\"; available: "
            + String.join(", ", available)
            + (faults.isEmpty() ? "" : "; not loaded: " + String.join(", ", faults)));
  }
}

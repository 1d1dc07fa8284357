package org.tactusrti.time;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.tactusrti.time.galt.GaltAlgorithm;

/**
 * Finds time types and GALT algorithms: among Tactus's own, then those that a host's loader sees.
 */
public final class Plugins {
  /** The name of the GALT algorithm that applies where none is chosen. */
  public static final String DEFAULT_GALT = "mattern";

  /** What Tactus's own loader has given, by service and name: each search reads the class path. */
  private static final Map<List<Object>, Class<?>> FOUND =
      Collections.synchronizedMap(new HashMap<>());

  private Plugins() {}

  /**
   * Finds an algorithm by name, and sets the options that follow the name.
   *
   * @throws IllegalArgumentException if there is none, listing those available, or an option is
   *     wrong
   */
  public static GaltAlgorithm algorithm(String choice, ClassLoader loader) {
    List<String> parts = List.of(choice.split(":", -1));
    GaltAlgorithm algorithm =
        find(
            GaltAlgorithm.class,
            loader,
            "GALT algorithm",
            parts.get(0).strip(),
            GaltAlgorithm::name);
    for (String option : parts.subList(1, parts.size())) {
      String[] pair = option.split("=", 2);
      try {
        algorithm = algorithm.with(pair[0].strip(), pair.length == 2 ? pair[1].strip() : "");
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "no GALT algorithm \"" + choice + "\": " + e.getMessage(), e);
      }
    }
    return algorithm;
  }

  /**
   * The provider with this name. One that does not load stands in the way of no other.
   *
   * @throws IllegalArgumentException if there is none, with the names of those that there are
   */
  static <S> S find(
      Class<S> service, ClassLoader loader, String kind, String name, Function<S, String> nameOf) {
    List<Object> key = List.of(service, name);
    Class<?> known = FOUND.get(key);
    if (known != null) {
      try {
        return service.cast(known.getConstructor().newInstance());
      } catch (ReflectiveOperationException e) {
        FOUND.remove(key); // The search says what is wrong.
      }
    }
    Set<String> available = new TreeSet<>();
    Set<String> faults = new TreeSet<>();
    for (ClassLoader place : new LinkedHashSet<>(List.of(Plugins.class.getClassLoader(), loader))) {
      Iterator<S> providers = ServiceLoader.load(service, place).iterator();
      for (boolean more = true; more; ) {
        try {
          more = providers.hasNext();
          S provider = more ? providers.next() : null;
          if (provider != null && nameOf.apply(provider).equals(name)) {
            if (place.equals(Plugins.class.getClassLoader())) {
              FOUND.put(key, provider.getClass());
            }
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

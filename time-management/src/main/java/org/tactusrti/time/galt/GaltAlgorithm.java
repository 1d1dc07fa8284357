package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import java.util.Set;
import java.util.TreeSet;

/**
 * A way to compute each federate's greatest available logical time. It is found by {@link
 * ServiceLoader}, in the FedExec and in every federate, and has a side in each.
 *
 * <p>The two sides talk in control messages of their own format. These arrive reliably and in the
 * order sent, but in no fixed order against the federates' data. Each side is called by one thread
 * at a time.
 */
public interface GaltAlgorithm {
  String DEFAULT = "mattern";

  /** The name by which users choose this algorithm. */
  String name();

  <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host);

  <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(GaltCoordinator.Host<T> host);

  /**
   * Finds an algorithm by name.
   *
   * @throws IllegalArgumentException if there is none; the message lists those available
   */
  static GaltAlgorithm named(String name, ClassLoader loader) {
    Set<String> available = new TreeSet<>();
    for (GaltAlgorithm algorithm : Plugins.load(GaltAlgorithm.class, loader)) {
      if (algorithm.name().equals(name)) {
        return algorithm;
      }
      available.add(algorithm.name());
    }
    throw new IllegalArgumentException(
        "no GALT algorithm named \"" + name + "\"; available: " + String.join(", ", available));
  }
}

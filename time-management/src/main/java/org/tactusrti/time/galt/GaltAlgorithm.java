package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import java.util.List;

/**
 * A way to compute each federate's greatest available logical time. It is found by {@link
 * ServiceLoader}, in the FedExec and in every federate, and has a side in each.
 *
 * <p>The two sides talk in control messages of their own format. These arrive reliably and in the
 * order sent, but in no fixed order against the federates' data. Reliable data from one federate to
 * another keeps its order too. Each side is called by one thread at a time.
 */
public interface GaltAlgorithm {
  String DEFAULT = "mattern";

  /** The name by which users choose this algorithm. */
  String name();

  /**
   * This algorithm with one option set. Users write options after the name, as in {@code
   * mattern-periodic:period=5}, and both sides get the same ones.
   *
   * @throws IllegalArgumentException saying what is allowed, if the option or its value is not
   */
  default GaltAlgorithm with(String option, String value) {
    throw new IllegalArgumentException("it has no options");
  }

  <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host);

  <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(GaltCoordinator.Host<T> host);

  /**
   * Finds an algorithm by name, and sets the options that follow the name.
   *
   * @throws IllegalArgumentException if there is none, listing those available, or an option is
   *     wrong
   */
  static GaltAlgorithm named(String choice, ClassLoader loader) {
    List<String> parts = List.of(choice.split(":", -1));
    GaltAlgorithm algorithm =
        Plugins.find(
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
}

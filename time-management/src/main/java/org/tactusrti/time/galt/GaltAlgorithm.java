package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import java.util.ServiceLoader;

/**
 * A way to compute each federate's greatest available logical time. Found by {@link ServiceLoader}
 * in the FedExec and in every federate, it has a side in each.
 *
 * <p>The two sides talk in control messages of their own format. These arrive reliably and in the
 * order sent, but in no fixed order against the federates' data. Reliable data from one federate to
 * another keeps its order too. Each side is called by one thread at a time.
 *
 * <p>If the coordinator throws anything but a documented refusal, the federation ends. If a member
 * throws, its federate is lost. The log and {@code connectionLost} then name the algorithm.
 */
public interface GaltAlgorithm {

  /** The name by which users choose this algorithm. It has no colon. */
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

  /**
   * Whether counted messages may take direct links. If not, they all pass through the FedExec. An
   * algorithm that says yes must allow for five things.
   *
   * <ul>
   *   <li>A member may receive a message, and say so, before the coordinator hears that it was
   *       routed.
   *   <li>The timestamp that the coordinator hears may be that of an earlier message of the same
   *       sender and colour, or of a later one: it is the least of several that went to the same
   *       receivers.
   *   <li>Messages of different senders reach a member in any order.
   *   <li>A message may be counted for a member that is not constrained.
   *   <li>The counts of a sender that is lost may be too high or too low. See {@link
   *       GaltCoordinator#lose}.
   * </ul>
   */
  default boolean allowsDirectLinks() {
    return false;
  }

  /** Makes the side for one member. A restore makes a new one, which starts from nothing. */
  <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host);

  /** Makes the side for one federation. A restore makes a new one, which starts from nothing. */
  <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(GaltCoordinator.Host<T> host);
}

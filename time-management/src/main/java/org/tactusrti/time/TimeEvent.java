package org.tactusrti.time;

import hla.rti1516e.OrderType;

/** What TIME has for the federate next. Its state has already changed accordingly. */
public sealed interface TimeEvent<T, M> {

  /**
   * A message that was sent in timestamp order.
   *
   * @param order the order in which it is received
   */
  record Delivery<T, M>(M message, OrderType order) implements TimeEvent<T, M> {}

  /** The federate has stopped where {@link Checkpoint} told it to. That halt is now lifted. */
  record Halted<T, M>() implements TimeEvent<T, M> {}

  record Grant<T, M>(T time) implements TimeEvent<T, M> {}

  record RegulationEnabled<T, M>(T time) implements TimeEvent<T, M> {}

  record ConstraintEnabled<T, M>(T time) implements TimeEvent<T, M> {}
}

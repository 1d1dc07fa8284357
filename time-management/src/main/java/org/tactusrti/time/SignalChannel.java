package org.tactusrti.time;

/** How a signal travels. Each channel keeps its order, but one may overtake the other. */
public enum SignalChannel {
  /** In order with the federate's reliable data. */
  DATA,
  /** In order with the GALT algorithm's control messages. */
  CONTROL
}

package org.tactusrti.time;

/**
 * How a message of TIME travels. Each channel keeps its own order; the two keep none between them.
 */
public enum SignalChannel {
  /** In order with the federate's reliable data. */
  DATA,
  /** In order with the GALT algorithm's control messages. */
  CONTROL
}

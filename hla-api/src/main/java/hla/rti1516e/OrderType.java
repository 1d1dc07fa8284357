package hla.rti1516e;

/** Whether a message is delivered as it arrives or in the order of timestamps. */
public enum OrderType {
  RECEIVE,
  TIMESTAMP
}

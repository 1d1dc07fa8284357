package hla.rti1516e;

/**
 * How callbacks arrive: at once on a thread of the RTI's, or on the federate's own thread when it
 * evokes them.
 */
public enum CallbackModel {
  HLA_IMMEDIATE,
  HLA_EVOKED
}

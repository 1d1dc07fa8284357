package hla.rti1516e.exceptions;

/** A federate was told that it regulates without having asked. */
public final class NoRequestToEnableTimeRegulationWasPending extends RTIexception {
  public NoRequestToEnableTimeRegulationWasPending(String message) {
    super(message);
  }

  public NoRequestToEnableTimeRegulationWasPending(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

/** A federate was told that it is constrained without having asked. */
public final class NoRequestToEnableTimeConstrainedWasPending extends RTIexception {
  public NoRequestToEnableTimeConstrainedWasPending(String message) {
    super(message);
  }

  public NoRequestToEnableTimeConstrainedWasPending(String message, Throwable cause) {
    super(message, cause);
  }
}

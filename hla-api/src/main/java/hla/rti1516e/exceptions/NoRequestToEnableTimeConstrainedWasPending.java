package hla.rti1516e.exceptions;

public final class NoRequestToEnableTimeConstrainedWasPending extends RTIexception {
  public NoRequestToEnableTimeConstrainedWasPending(String message) {
    super(message);
  }

  public NoRequestToEnableTimeConstrainedWasPending(String message, Throwable cause) {
    super(message, cause);
  }
}

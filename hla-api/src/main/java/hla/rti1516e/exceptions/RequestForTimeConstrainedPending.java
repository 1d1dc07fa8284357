package hla.rti1516e.exceptions;

public final class RequestForTimeConstrainedPending extends RTIexception {
  public RequestForTimeConstrainedPending(String message) {
    super(message);
  }

  public RequestForTimeConstrainedPending(String message, Throwable cause) {
    super(message, cause);
  }
}

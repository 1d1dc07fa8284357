package hla.rti1516e.exceptions;

public final class CallNotAllowedFromWithinCallback extends RTIexception {
  public CallNotAllowedFromWithinCallback(String message) {
    super(message);
  }

  public CallNotAllowedFromWithinCallback(String message, Throwable cause) {
    super(message, cause);
  }
}

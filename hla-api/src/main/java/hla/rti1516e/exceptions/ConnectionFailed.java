package hla.rti1516e.exceptions;

public final class ConnectionFailed extends RTIexception {
  public ConnectionFailed(String message) {
    super(message);
  }

  public ConnectionFailed(String message, Throwable cause) {
    super(message, cause);
  }
}

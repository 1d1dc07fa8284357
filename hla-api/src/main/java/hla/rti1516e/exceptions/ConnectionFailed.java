package hla.rti1516e.exceptions;

/** The RTI could not be reached, or refused the connection. */
public final class ConnectionFailed extends RTIexception {
  public ConnectionFailed(String message) {
    super(message);
  }

  public ConnectionFailed(String message, Throwable cause) {
    super(message, cause);
  }
}

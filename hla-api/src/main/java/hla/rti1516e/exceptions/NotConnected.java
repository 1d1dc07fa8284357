package hla.rti1516e.exceptions;

/** The ambassador must connect first. */
public final class NotConnected extends RTIexception {
  public NotConnected(String message) {
    super(message);
  }

  public NotConnected(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class NotConnected extends RTIexception {
  public NotConnected(String message) {
    super(message);
  }

  public NotConnected(String message, Throwable cause) {
    super(message, cause);
  }
}

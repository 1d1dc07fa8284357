package hla.rti1516e.exceptions;

public final class InvalidTransportationType extends RTIexception {
  public InvalidTransportationType(String message) {
    super(message);
  }

  public InvalidTransportationType(String message, Throwable cause) {
    super(message, cause);
  }
}

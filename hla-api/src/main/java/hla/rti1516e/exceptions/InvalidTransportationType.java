package hla.rti1516e.exceptions;

/** The handle stands for no transportation. */
public final class InvalidTransportationType extends RTIexception {
  public InvalidTransportationType(String message) {
    super(message);
  }

  public InvalidTransportationType(String message, Throwable cause) {
    super(message, cause);
  }
}

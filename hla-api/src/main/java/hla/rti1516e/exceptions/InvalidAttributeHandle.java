package hla.rti1516e.exceptions;

public final class InvalidAttributeHandle extends RTIexception {
  public InvalidAttributeHandle(String message) {
    super(message);
  }

  public InvalidAttributeHandle(String message, Throwable cause) {
    super(message, cause);
  }
}

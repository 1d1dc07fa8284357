package hla.rti1516e.exceptions;

public final class InvalidOrderType extends RTIexception {
  public InvalidOrderType(String message) {
    super(message);
  }

  public InvalidOrderType(String message, Throwable cause) {
    super(message, cause);
  }
}

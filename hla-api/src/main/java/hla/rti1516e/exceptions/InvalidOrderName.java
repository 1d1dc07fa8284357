package hla.rti1516e.exceptions;

public final class InvalidOrderName extends RTIexception {
  public InvalidOrderName(String message) {
    super(message);
  }

  public InvalidOrderName(String message, Throwable cause) {
    super(message, cause);
  }
}

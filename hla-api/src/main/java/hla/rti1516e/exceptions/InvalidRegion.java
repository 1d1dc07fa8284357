package hla.rti1516e.exceptions;

public final class InvalidRegion extends RTIexception {
  public InvalidRegion(String message) {
    super(message);
  }

  public InvalidRegion(String message, Throwable cause) {
    super(message, cause);
  }
}

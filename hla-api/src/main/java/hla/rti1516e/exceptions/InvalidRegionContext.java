package hla.rti1516e.exceptions;

public final class InvalidRegionContext extends RTIexception {
  public InvalidRegionContext(String message) {
    super(message);
  }

  public InvalidRegionContext(String message, Throwable cause) {
    super(message, cause);
  }
}

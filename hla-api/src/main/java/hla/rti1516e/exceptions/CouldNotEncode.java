package hla.rti1516e.exceptions;

public final class CouldNotEncode extends RTIexception {
  public CouldNotEncode(String message) {
    super(message);
  }

  public CouldNotEncode(String message, Throwable cause) {
    super(message, cause);
  }
}

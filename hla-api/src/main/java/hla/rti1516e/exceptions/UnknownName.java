package hla.rti1516e.exceptions;

public final class UnknownName extends RTIexception {
  public UnknownName(String message) {
    super(message);
  }

  public UnknownName(String message, Throwable cause) {
    super(message, cause);
  }
}

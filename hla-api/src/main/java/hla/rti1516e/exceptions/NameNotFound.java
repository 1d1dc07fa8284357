package hla.rti1516e.exceptions;

public final class NameNotFound extends RTIexception {
  public NameNotFound(String message) {
    super(message);
  }

  public NameNotFound(String message, Throwable cause) {
    super(message, cause);
  }
}

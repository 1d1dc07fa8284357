package hla.rti1516e.exceptions;

public final class IllegalName extends RTIexception {
  public IllegalName(String message) {
    super(message);
  }

  public IllegalName(String message, Throwable cause) {
    super(message, cause);
  }
}

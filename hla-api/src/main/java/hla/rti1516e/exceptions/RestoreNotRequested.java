package hla.rti1516e.exceptions;

public final class RestoreNotRequested extends RTIexception {
  public RestoreNotRequested(String message) {
    super(message);
  }

  public RestoreNotRequested(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

/** The federate has not been told to restore. */
public final class RestoreNotRequested extends RTIexception {
  public RestoreNotRequested(String message) {
    super(message);
  }

  public RestoreNotRequested(String message, Throwable cause) {
    super(message, cause);
  }
}

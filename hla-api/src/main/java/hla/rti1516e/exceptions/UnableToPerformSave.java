package hla.rti1516e.exceptions;

/** A federate cannot write its state. */
public final class UnableToPerformSave extends RTIexception {
  public UnableToPerformSave(String message) {
    super(message);
  }

  public UnableToPerformSave(String message, Throwable cause) {
    super(message, cause);
  }
}

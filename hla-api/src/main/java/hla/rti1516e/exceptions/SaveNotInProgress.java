package hla.rti1516e.exceptions;

public final class SaveNotInProgress extends RTIexception {
  public SaveNotInProgress(String message) {
    super(message);
  }

  public SaveNotInProgress(String message, Throwable cause) {
    super(message, cause);
  }
}

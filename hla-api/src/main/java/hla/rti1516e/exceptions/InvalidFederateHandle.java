package hla.rti1516e.exceptions;

public final class InvalidFederateHandle extends RTIexception {
  public InvalidFederateHandle(String message) {
    super(message);
  }

  public InvalidFederateHandle(String message, Throwable cause) {
    super(message, cause);
  }
}

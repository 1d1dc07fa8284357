package hla.rti1516e.exceptions;

public final class FederateNameAlreadyInUse extends RTIexception {
  public FederateNameAlreadyInUse(String message) {
    super(message);
  }

  public FederateNameAlreadyInUse(String message, Throwable cause) {
    super(message, cause);
  }
}

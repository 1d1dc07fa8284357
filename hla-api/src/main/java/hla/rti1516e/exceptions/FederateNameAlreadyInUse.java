package hla.rti1516e.exceptions;

/** Another member has that name. */
public final class FederateNameAlreadyInUse extends RTIexception {
  public FederateNameAlreadyInUse(String message) {
    super(message);
  }

  public FederateNameAlreadyInUse(String message, Throwable cause) {
    super(message, cause);
  }
}

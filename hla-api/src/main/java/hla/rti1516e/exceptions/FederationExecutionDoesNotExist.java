package hla.rti1516e.exceptions;

/** No federation has that name. */
public final class FederationExecutionDoesNotExist extends RTIexception {
  public FederationExecutionDoesNotExist(String message) {
    super(message);
  }

  public FederationExecutionDoesNotExist(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class FederationExecutionAlreadyExists extends RTIexception {
  public FederationExecutionAlreadyExists(String message) {
    super(message);
  }

  public FederationExecutionAlreadyExists(String message, Throwable cause) {
    super(message, cause);
  }
}

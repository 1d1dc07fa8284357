package hla.rti1516e.exceptions;

public final class FederateAlreadyExecutionMember extends RTIexception {
  public FederateAlreadyExecutionMember(String message) {
    super(message);
  }

  public FederateAlreadyExecutionMember(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class FederateNotExecutionMember extends RTIexception {
  public FederateNotExecutionMember(String message) {
    super(message);
  }

  public FederateNotExecutionMember(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

/** The ambassador has joined a federation already. */
public final class FederateAlreadyExecutionMember extends RTIexception {
  public FederateAlreadyExecutionMember(String message) {
    super(message);
  }

  public FederateAlreadyExecutionMember(String message, Throwable cause) {
    super(message, cause);
  }
}

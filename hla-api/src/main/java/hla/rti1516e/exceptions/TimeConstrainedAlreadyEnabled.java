package hla.rti1516e.exceptions;

/** The federate is constrained already. */
public final class TimeConstrainedAlreadyEnabled extends RTIexception {
  public TimeConstrainedAlreadyEnabled(String message) {
    super(message);
  }

  public TimeConstrainedAlreadyEnabled(String message, Throwable cause) {
    super(message, cause);
  }
}

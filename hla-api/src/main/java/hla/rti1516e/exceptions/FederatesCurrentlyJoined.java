package hla.rti1516e.exceptions;

/** The federation still has members. */
public final class FederatesCurrentlyJoined extends RTIexception {
  public FederatesCurrentlyJoined(String message) {
    super(message);
  }

  public FederatesCurrentlyJoined(String message, Throwable cause) {
    super(message, cause);
  }
}

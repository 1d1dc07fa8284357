package hla.rti1516e.exceptions;

public final class FederatesCurrentlyJoined extends RTIexception {
  public FederatesCurrentlyJoined(String message) {
    super(message);
  }

  public FederatesCurrentlyJoined(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class InvalidLogicalTime extends RTIexception {
  public InvalidLogicalTime(String message) {
    super(message);
  }

  public InvalidLogicalTime(String message, Throwable cause) {
    super(message, cause);
  }
}

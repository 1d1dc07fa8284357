package hla.rti1516e.exceptions;

public final class InvalidLogicalTimeInterval extends RTIexception {
  public InvalidLogicalTimeInterval(String message) {
    super(message);
  }

  public InvalidLogicalTimeInterval(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class FederateOwnsAttributes extends RTIexception {
  public FederateOwnsAttributes(String message) {
    super(message);
  }

  public FederateOwnsAttributes(String message, Throwable cause) {
    super(message, cause);
  }
}

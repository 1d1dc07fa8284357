package hla.rti1516e.exceptions;

public final class FederateUnableToUseTime extends RTIexception {
  public FederateUnableToUseTime(String message) {
    super(message);
  }

  public FederateUnableToUseTime(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class InvalidUpdateRateDesignator extends RTIexception {
  public InvalidUpdateRateDesignator(String message) {
    super(message);
  }

  public InvalidUpdateRateDesignator(String message, Throwable cause) {
    super(message, cause);
  }
}

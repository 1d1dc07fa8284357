package hla.rti1516e.exceptions;

/** The object model has no update rate of that name. */
public final class InvalidUpdateRateDesignator extends RTIexception {
  public InvalidUpdateRateDesignator(String message) {
    super(message);
  }

  public InvalidUpdateRateDesignator(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

/** The settings passed to {@code connect} cannot be understood. */
public final class InvalidLocalSettingsDesignator extends RTIexception {
  public InvalidLocalSettingsDesignator(String message) {
    super(message);
  }

  public InvalidLocalSettingsDesignator(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class InvalidLocalSettingsDesignator extends RTIexception {
  public InvalidLocalSettingsDesignator(String message) {
    super(message);
  }

  public InvalidLocalSettingsDesignator(String message, Throwable cause) {
    super(message, cause);
  }
}

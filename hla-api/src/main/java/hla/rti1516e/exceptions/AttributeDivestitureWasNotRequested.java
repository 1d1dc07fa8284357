package hla.rti1516e.exceptions;

public final class AttributeDivestitureWasNotRequested extends RTIexception {
  public AttributeDivestitureWasNotRequested(String message) {
    super(message);
  }

  public AttributeDivestitureWasNotRequested(String message, Throwable cause) {
    super(message, cause);
  }
}

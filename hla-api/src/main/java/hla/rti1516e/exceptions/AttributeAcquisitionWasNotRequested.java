package hla.rti1516e.exceptions;

public final class AttributeAcquisitionWasNotRequested extends RTIexception {
  public AttributeAcquisitionWasNotRequested(String message) {
    super(message);
  }

  public AttributeAcquisitionWasNotRequested(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class AttributeAlreadyBeingChanged extends RTIexception {
  public AttributeAlreadyBeingChanged(String message) {
    super(message);
  }

  public AttributeAlreadyBeingChanged(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class AttributeAlreadyBeingAcquired extends RTIexception {
  public AttributeAlreadyBeingAcquired(String message) {
    super(message);
  }

  public AttributeAlreadyBeingAcquired(String message, Throwable cause) {
    super(message, cause);
  }
}

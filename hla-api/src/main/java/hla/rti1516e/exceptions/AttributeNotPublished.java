package hla.rti1516e.exceptions;

public final class AttributeNotPublished extends RTIexception {
  public AttributeNotPublished(String message) {
    super(message);
  }

  public AttributeNotPublished(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

/** The federate must publish the attribute first. */
public final class AttributeNotPublished extends RTIexception {
  public AttributeNotPublished(String message) {
    super(message);
  }

  public AttributeNotPublished(String message, Throwable cause) {
    super(message, cause);
  }
}

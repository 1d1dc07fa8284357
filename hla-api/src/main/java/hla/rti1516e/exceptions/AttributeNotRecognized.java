package hla.rti1516e.exceptions;

/** A federate was handed an attribute that means nothing to it. */
public final class AttributeNotRecognized extends RTIexception {
  public AttributeNotRecognized(String message) {
    super(message);
  }

  public AttributeNotRecognized(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

/** The federate has no subscription to the attribute. */
public final class AttributeNotSubscribed extends RTIexception {
  public AttributeNotSubscribed(String message) {
    super(message);
  }

  public AttributeNotSubscribed(String message, Throwable cause) {
    super(message, cause);
  }
}

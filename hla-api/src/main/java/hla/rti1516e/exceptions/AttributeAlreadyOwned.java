package hla.rti1516e.exceptions;

public final class AttributeAlreadyOwned extends RTIexception {
  public AttributeAlreadyOwned(String message) {
    super(message);
  }

  public AttributeAlreadyOwned(String message, Throwable cause) {
    super(message, cause);
  }
}

package hla.rti1516e.exceptions;

public final class ObjectInstanceNotKnown extends RTIexception {
  public ObjectInstanceNotKnown(String message) {
    super(message);
  }

  public ObjectInstanceNotKnown(String message, Throwable cause) {
    super(message, cause);
  }
}

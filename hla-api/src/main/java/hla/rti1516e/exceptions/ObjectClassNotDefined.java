package hla.rti1516e.exceptions;

/** The object model has no such object class. */
public final class ObjectClassNotDefined extends RTIexception {
  public ObjectClassNotDefined(String message) {
    super(message);
  }

  public ObjectClassNotDefined(String message, Throwable cause) {
    super(message, cause);
  }
}

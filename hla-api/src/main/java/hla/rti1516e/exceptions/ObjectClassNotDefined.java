package hla.rti1516e.exceptions;

public final class ObjectClassNotDefined extends RTIexception {
  public ObjectClassNotDefined(String message) {
    super(message);
  }

  public ObjectClassNotDefined(String message, Throwable cause) {
    super(message, cause);
  }
}

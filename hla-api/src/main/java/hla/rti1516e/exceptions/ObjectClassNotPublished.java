package hla.rti1516e.exceptions;

public final class ObjectClassNotPublished extends RTIexception {
  public ObjectClassNotPublished(String message) {
    super(message);
  }

  public ObjectClassNotPublished(String message, Throwable cause) {
    super(message, cause);
  }
}

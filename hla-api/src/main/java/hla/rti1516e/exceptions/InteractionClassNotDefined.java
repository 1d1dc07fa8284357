package hla.rti1516e.exceptions;

public final class InteractionClassNotDefined extends RTIexception {
  public InteractionClassNotDefined(String message) {
    super(message);
  }

  public InteractionClassNotDefined(String message, Throwable cause) {
    super(message, cause);
  }
}

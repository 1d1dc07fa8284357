package hla.rti1516e.exceptions;

/** The object model has no such interaction class. */
public final class InteractionClassNotDefined extends RTIexception {
  public InteractionClassNotDefined(String message) {
    super(message);
  }

  public InteractionClassNotDefined(String message, Throwable cause) {
    super(message, cause);
  }
}

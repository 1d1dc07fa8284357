package hla.rti1516e.exceptions;

public final class InteractionClassAlreadyBeingChanged extends RTIexception {
  public InteractionClassAlreadyBeingChanged(String message) {
    super(message);
  }

  public InteractionClassAlreadyBeingChanged(String message, Throwable cause) {
    super(message, cause);
  }
}

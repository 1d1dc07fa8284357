package hla.rti1516e.exceptions;

/** A federate was handed a name that it did not ask for. */
public final class UnknownName extends RTIexception {
  public UnknownName(String message) {
    super(message);
  }

  public UnknownName(String message, Throwable cause) {
    super(message, cause);
  }
}

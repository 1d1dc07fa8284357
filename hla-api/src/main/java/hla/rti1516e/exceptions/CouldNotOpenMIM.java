package hla.rti1516e.exceptions;

/** The MIM could not be fetched. */
public final class CouldNotOpenMIM extends RTIexception {
  public CouldNotOpenMIM(String message) {
    super(message);
  }

  public CouldNotOpenMIM(String message, Throwable cause) {
    super(message, cause);
  }
}

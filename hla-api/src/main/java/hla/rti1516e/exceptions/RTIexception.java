package hla.rti1516e.exceptions;

/** The parent of every checked exception of the RTI's services and callbacks. */
public class RTIexception extends Exception {
  public RTIexception(String message) {
    super(message);
  }

  public RTIexception(String message, Throwable cause) {
    super(message, cause);
  }
}

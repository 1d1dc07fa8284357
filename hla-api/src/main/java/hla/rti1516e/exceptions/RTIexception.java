package hla.rti1516e.exceptions;

public class RTIexception extends Exception {
  public RTIexception(String message) {
    super(message);
  }

  public RTIexception(String message, Throwable cause) {
    super(message, cause);
  }
}

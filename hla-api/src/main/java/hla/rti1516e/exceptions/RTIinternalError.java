package hla.rti1516e.exceptions;

public class RTIinternalError extends RTIexception {
  public RTIinternalError(String message) {
    super(message);
  }

  public RTIinternalError(String message, Throwable cause) {
    super(message, cause);
  }
}

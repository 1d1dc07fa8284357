package hla.rti1516e.exceptions;

public final class AlreadyConnected extends RTIexception {
  public AlreadyConnected(String message) {
    super(message);
  }

  public AlreadyConnected(String message, Throwable cause) {
    super(message, cause);
  }
}

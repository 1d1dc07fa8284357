package hla.rti1516e.exceptions;

public final class ObjectInstanceNameNotReserved extends RTIexception {
  public ObjectInstanceNameNotReserved(String message) {
    super(message);
  }

  public ObjectInstanceNameNotReserved(String message, Throwable cause) {
    super(message, cause);
  }
}
